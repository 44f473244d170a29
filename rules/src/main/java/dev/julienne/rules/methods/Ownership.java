package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the package's own names from those of Base and of dependencies. */
final class Ownership {
    private Ownership() {}

    static boolean isOwn(@Nullable Global global, PackageView view) {
        Program program = global == null ? null : global.owner().program();
        return program != null && view.ownPrograms().contains(program);
    }

    /** Whether any type in a method's signature is the package's own. */
    static boolean hasOwnType(Located<Declaration> declaration, PackageView view) {
        Method method = declaration.entry().method();
        for (List<String> path : method == null ? List.<List<String>>of() : method.typeNames()) {
            if (isOwn(view.lookup(declaration.module(), path).global(), view)) {
                return true;
            }
        }
        return false;
    }

    /** Whether others load this code as a library: tests and scripts redefine things at will. */
    static boolean isLibraryCode(Located<Declaration> declaration, PackageView view) {
        return view.role().isShipped()
                || (view.home().root() == null && !declaration.module().isMain());
    }

    static List<Method> methodsOf(Global function, PackageView view) {
        List<Method> methods = new ArrayList<>();
        for (Located<Declaration> declaration : view.declarationsOf(function)) {
            Method method = declaration.entry().method();
            if (method != null && declaration.entry().sort() != Declaration.Sort.DOCSTRING) {
                methods.add(method);
            }
        }
        return methods;
    }

    static Finding at(Located<Declaration> declaration, String message) {
        Declaration entry = declaration.entry();
        return Finding.at(entry.place().start(), entry.place().end(), message);
    }
}
