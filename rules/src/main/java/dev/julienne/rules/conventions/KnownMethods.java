package dev.julienne.rules.conventions;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import java.util.ArrayList;
import java.util.List;

/** Lists the methods of what a docstring documents, where the package shows them all. */
final class KnownMethods {
    private KnownMethods() {}

    /** Empty if there may be others. */
    static List<Method> of(Located<Declaration> documented, RuleContext context) {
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
            List<Method> implicit = context.types().implicitConstructors(subject);
            // `(::Type{T})(x) where {T <: Super}` gives a constructor to each subtype.
            if (implicit.isEmpty() || !program.declarationsNamed("Type").isEmpty()) {
                return List.of();
            }
            methods.addAll(implicit);
        }
        return methods;
    }
}
