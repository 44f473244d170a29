package dev.julienne.rules.conventions;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the methods of what a docstring documents, where the package shows them all. */
final class KnownMethods {
    private KnownMethods() {}

    /**
     * Empty if there may be others.
     *
     * @param target the documented statement
     */
    static List<Method> of(Located<Declaration> documented, Node target, PackageView view) {
        Global subject = view.subjectOf(documented);
        Program program = subject == null ? null : subject.owner().program();
        if (subject == null || program == null
                || !view.ownPrograms().contains(program)) {
            return List.of();
        }
        List<Method> methods = new ArrayList<>();
        if (!view.knowsAllMethodsOf(subject)) {
            TypeDefinition struct = structOf(subject, target, view);
            if (struct == null || mayGetConstructors(struct, subject, program, view)) {
                return List.of();
            }
            addImplicitConstructors(struct, methods);
        }
        for (Located<Declaration> declaration : view.declarationsOf(subject)) {
            Method method = declaration.entry().method();
            if (method != null && declaration.entry().sort() == Declaration.Sort.FUNCTION) {
                methods.add(method);
            }
        }
        return methods;
    }

    /** The definition of a struct, if it is in this file. */
    private static @Nullable TypeDefinition structOf(Global type, Node inFile, PackageView view) {
        List<Located<Declaration>> definitions = view.declarationsOf(type).stream()
                .filter(it -> it.entry().sort() == Declaration.Sort.TYPE).toList();
        if (definitions.size() != 1 || !definitions.get(0).file().equals(view.file())) {
            return null;
        }
        int offset = definitions.get(0).entry().place().start();
        Node node = inFile.tree().root();
        while (node != null && node.kind() != Kind.STRUCT) {
            node = node.part(0);
            while (node != null && node.end() <= offset) {
                node = node.nextPart();
            }
        }
        return TypeDefinition.of(node);
    }

    /** From a macro, an alias, or a method such as {@code (::Type{T})(x) where {T <: Super}}. */
    private static boolean mayGetConstructors(
            TypeDefinition struct, Global type, Program program, PackageView view) {
        Node above = struct.node().parent();
        Node body = struct.body();
        if ((Nodes.is(above, Kind.MACRO_CALL) && !MacroCall.is(above, "@kwdef")
                && !MacroCall.is(above, "@doc")) || body == null || body.parts().stream().anyMatch(
                        part -> part.kind() == Kind.MACRO_CALL || part.kind() == Kind.IF)) {
            return true;
        }
        boolean isGuessed = view.declarationsOf(type).stream()
                .anyMatch(it -> it.entry().origin() != Declaration.Origin.WRITTEN);
        return isGuessed || view.isPartlyUnread(type.owner())
                || program.uses(type.name(), Use.GENERATED) || program.uses(type.name(), Use.SYMBOL)
                || (struct.supertype() != null && !program.declarationsNamed("Type").isEmpty());
    }

    private static void addImplicitConstructors(TypeDefinition struct, List<Method> methods) {
        List<String> fields = struct.fields().stream().map(it -> it.name().text()).toList();
        methods.add(taking(fields.size(), List.of()));
        if (MacroCall.is(struct.node().parent(), "@kwdef")) {
            methods.add(taking(0, fields));
        }
    }

    private static Method taking(int arguments, List<String> keywords) {
        return new Method(
                arguments, arguments, List.of(), List.of(), "", keywords, List.of(), false, false);
    }
}
