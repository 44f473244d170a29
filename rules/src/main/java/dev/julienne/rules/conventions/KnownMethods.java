package dev.julienne.rules.conventions;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.Collections;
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
    static List<Method> of(Located<Declaration> documented, Node target, RuleContext context) {
        PackageView view = context.pkg();
        Global subject = view.subjectOf(documented);
        Program program = subject == null ? null : subject.owner().program();
        if (subject == null || program == null
                || !view.ownPrograms().contains(program)) {
            return List.of();
        }
        List<Method> methods = new ArrayList<>();
        boolean isType = false;
        for (Located<Declaration> located : view.declarationsOf(subject)) {
            Declaration declaration = located.entry();
            Method method = declaration.method();
            isType |= declaration.sort() == Declaration.Sort.TYPE;
            if (declaration.sort() == Declaration.Sort.FUNCTION && method == null) {
                // `function f end` declares an interface, which other packages complete.
                return List.of();
            } else if (declaration.sort() == Declaration.Sort.FUNCTION) {
                methods.add(method);
            }
        }
        if (!view.knowledge().knowsMethodsOf(subject).isYes()) {
            return List.of();
        } else if (isType) {
            TypeDefinition struct = structOf(subject, target, view);
            if (struct == null || mayGetConstructors(struct, subject, program, context)) {
                return List.of();
            }
            addImplicitConstructors(struct, context.macros(), methods);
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

    /** From a macro, or a method such as {@code (::Type{T})(x) where {T <: Super}}. */
    private static boolean mayGetConstructors(
            TypeDefinition struct, Global type, Program program, RuleContext context) {
        Macros macros = context.macros();
        Node above = struct.node().parent();
        boolean isUnderMacro = Nodes.is(above, Kind.MACRO_CALL)
                && !macros.isCall(above, Trait.ADDS_KEYWORD_CONSTRUCTOR)
                && !macros.isCall(above, Trait.DOCUMENTS);
        boolean mayInherit =
                struct.supertype() != null && !program.declarationsNamed("Type").isEmpty();
        return isUnderMacro || mayInherit || !context.pkg().knowledge().knowsFieldsOf(type).isYes();
    }

    private static void addImplicitConstructors(
            TypeDefinition struct, Macros macros, List<Method> methods) {
        List<String> fields = struct.fields().stream().map(it -> it.name().text()).toList();
        methods.add(taking(fields.size(), List.of()));
        if (macros.isCall(struct.node().parent(), Trait.ADDS_KEYWORD_CONSTRUCTOR)) {
            methods.add(taking(0, fields));
        }
    }

    private static Method taking(int arguments, List<String> keywords) {
        return new Method(arguments, arguments, List.of(), List.of(), null, List.of(), keywords,
                Collections.nCopies(keywords.size(), TypeTree.ANY), List.of(), false, false, true);
    }
}
