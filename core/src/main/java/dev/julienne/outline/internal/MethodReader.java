package dev.julienne.outline.internal;

import dev.julienne.outline.Method;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a signature into a {@link Method}. */
final class MethodReader {
    private static final String ANY = "Any";

    private final Signature signature;
    private final Evaluator evaluator;
    private final List<TypeParameter> numbered = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder();
    private boolean isExact = true;

    private MethodReader(Signature signature, Evaluator evaluator) {
        this.signature = signature;
        this.evaluator = evaluator;
    }

    static Method read(Signature signature, Evaluator evaluator) {
        return new MethodReader(signature, evaluator).read();
    }

    private Method read() {
        String self = self();
        List<String> names = new ArrayList<>();
        List<String> types = new ArrayList<>();
        int least = signature.leastArguments();
        int most = signature.mostArguments();
        boolean takesAnyKeyword = false;
        for (Parameter parameter : signature.positional()) {
            names.add(Objects.requireNonNullElse(parameter.name(), ""));
            types.add(spell(parameter.type()) + (parameter.isSplat() ? "..." : ""));
            if (parameter.isOpaque()) {
                // `$(arguments...)` stands for any number, and for keywords too.
                isExact = false;
                least = 0;
                most = Integer.MAX_VALUE;
                takesAnyKeyword = true;
            }
        }
        List<String> keywords = new ArrayList<>();
        List<String> required = new ArrayList<>();
        for (Parameter keyword : signature.keywords()) {
            String name = keyword.name();
            if (name == null || keyword.isSplat()) {
                takesAnyKeyword = true;
            } else if (keywords.add(name) && keyword.defaultValue() == null) {
                required.add(name);
            }
        }
        return new Method(least, most, List.copyOf(names), List.copyOf(types), self,
                List.copyOf(keywords), List.copyOf(required), takesAnyKeyword, isExact);
    }

    private String self() {
        Parameter object = signature.self();
        Node callee = signature.callee();
        if (object != null) {
            return spell(object.type());
        } else if (callee == null || Nodes.unwrap(callee).kind() != Kind.CURLY) {
            return "";
        }
        String whole = spell(callee);
        return whole.substring(Math.max(0, whole.indexOf('{')));
    }

    private String spell(@Nullable Node type) {
        if (type == null) {
            return ANY;
        }
        text.setLength(0);
        append(Nodes.unwrap(type));
        return text.toString();
    }

    private void append(Node node) {
        String name = node.kind() == Kind.IDENTIFIER ? node.name() : null;
        if (name != null) {
            appendName(name);
        } else if (node.kind().isLeaf()) {
            text.append(node.text());
        } else if (node.kind() == Kind.INTERPOLATION) {
            Value value = evaluator.evaluate(node);
            isExact &= value.isKnown();
            text.append(value.isKnown() ? value.text() : "$");
        } else {
            isExact &= node.kind() != Kind.MACRO_CALL;
            for (Node child : node.children()) {
                boolean trailing = child.is(",") && child.nextPart() == null;
                if (!trailing) {
                    append(child);
                }
            }
        }
    }

    private void appendName(String name) {
        TypeParameter variable = null;
        for (TypeParameter candidate : signature.typeParameters()) {
            variable = name.equals(candidate.name().name()) ? candidate : variable;
            isExact &= Nodes.isName(candidate.name());
        }
        if (variable == null) {
            text.append(name);
            return;
        }
        int index = numbered.indexOf(variable);
        text.append('#').append(index < 0 ? numbered.size() + 1 : index + 1);
        if (index < 0) {
            numbered.add(variable);
            appendBound("<:", variable.upper());
            appendBound(">:", variable.lower());
        }
    }

    private void appendBound(String sign, @Nullable Node bound) {
        if (bound != null && !bound.is(ANY)) {
            text.append('(').append(sign);
            append(Nodes.unwrap(bound));
            text.append(')');
        }
    }
}
