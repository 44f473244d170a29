package dev.julienne.outline.internal;

import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a signature into a {@link Method}. */
public final class MethodReader {
    private MethodReader() {}

    /** The reader gains the method's type parameters as variables. */
    public static Method read(Signature signature, TypeTreeReader reader, boolean constructs) {
        List<TypeTree> parameters = reader.declare(signature.typeParameters());
        TypeTree self = selfType(signature, reader);
        List<Parameter> positional = signature.positional();
        String[] names = new String[positional.size()];
        TypeTree[] types = new TypeTree[names.length];
        // `$(arguments...)` stands for any number, and for keywords too.
        boolean hasSplice = false;
        boolean isExact = self == null || self.isExact();
        for (int i = 0; i < names.length; i++) {
            Parameter parameter = positional.get(i);
            TypeTree type = reader.read(parameter.type());
            names[i] = Objects.requireNonNullElse(parameter.name(), "");
            types[i] = parameter.isSplat()
                    ? TypeTree.of(TypeTree.Sort.SPLAT, List.of(), List.of(type)) : type;
            hasSplice |= parameter.isOpaque();
            isExact &= type.isExact();
        }
        for (TypeTree parameter : parameters) {
            isExact &= parameter.isExact();
        }
        boolean takesAnyKeyword = hasSplice;
        int least = hasSplice ? 0 : signature.leastArguments();
        int most = hasSplice ? Integer.MAX_VALUE : signature.mostArguments();
        if (signature.keywords().isEmpty()) {
            return new Method(least, most, List.of(names), List.of(types), self, parameters,
                    List.of(), List.of(), List.of(), List.of(), hasSplice, isExact && !hasSplice,
                    constructs);
        }
        List<String> keywords = new ArrayList<>();
        List<TypeTree> keywordTypes = new ArrayList<>();
        List<String> required = new ArrayList<>();
        List<String> literal = new ArrayList<>();
        for (Parameter keyword : signature.keywords()) {
            String name = keyword.name();
            if (name == null || keyword.isSplat()) {
                takesAnyKeyword = true;
                continue;
            }
            keywords.add(name);
            keywordTypes.add(reader.read(keyword.type()));
            if (keyword.defaultValue() == null) {
                required.add(name);
            } else if (Literals.typeOf(keyword.defaultValue()) != null) {
                literal.add(name);
            }
        }
        return new Method(least, most, List.of(names), List.of(types), self, parameters,
                List.copyOf(keywords), List.copyOf(keywordTypes), List.copyOf(required),
                List.copyOf(literal), takesAnyKeyword, isExact && !hasSplice, constructs);
    }

    private static @Nullable TypeTree selfType(Signature signature, TypeTreeReader reader) {
        Parameter object = signature.self();
        Node callee = signature.callee();
        if (object != null) {
            return reader.read(object.type());
        } else if (callee != null && Nodes.unwrap(callee).kind() == Kind.WHERE) {
            return TypeTree.of(TypeTree.Sort.APPLICATION, List.of(), List.of(TypeTree.UNKNOWN));
        } else if (callee == null || Nodes.unwrap(callee).kind() != Kind.CURLY) {
            return null;
        }
        return TypeTree.of(TypeTree.Sort.APPLICATION, List.of(),
                reader.readAll(Nodes.unwrap(callee).part(1)));
    }
}
