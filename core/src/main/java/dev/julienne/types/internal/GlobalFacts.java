package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reason;
import java.util.List;

/** What the package says of a global that is no type. */
final class GlobalFacts {
    private GlobalFacts() {}

    /** Whether a global surely is a generic or a built-in function. */
    static boolean isFunction(Global global, PackageView view) {
        if (global.owner().isStandard()) {
            return StandardTypes.isFunction(global);
        }
        // Of another package's function, only the methods that this one adds may be at hand.
        List<Located<Declaration>> declarations = global.owner().program() == null
                ? view.declarationsOf(global) : global.owner().declarations(global.name());
        boolean hasMethod = false;
        for (int i = 0; i < declarations.size(); i++) {
            Declaration declaration = declarations.get(i).entry();
            boolean isFunction = declaration.sort() == Declaration.Sort.FUNCTION;
            if (!isFunction && !isMention(declaration)
                    && declaration.sort() != Declaration.Sort.DOCSTRING) {
                return false;
            }
            hasMethod |= isFunction;
        }
        // By Julia's custom, methods with a capital construct a type, here one from elsewhere.
        String name = global.name();
        boolean mayBeType = !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
        return hasMethod && (!mayBeType || view.knowledge().knowsMethodsOf(global).isYes());
    }

    /** Whether it is only a name that an unknown macro is given. */
    static boolean isMention(Declaration declaration) {
        return declaration.origin() == Declaration.Origin.GUESSED
                && declaration.sort() == Declaration.Sort.VARIABLE;
    }

    /** Whether a function is defined only where Julia or another package lacks its own. */
    static boolean isStandIn(Global function) {
        for (Located<Declaration> located : function.owner().declarations(function.name())) {
            Guard guard = located.entry().guard().and(located.reach());
            if (!guard.probes() && !guard.testsVersion()) {
                return false;
            }
        }
        return true;
    }

    /** Whether other packages are told of a global, and so may build on it. */
    static boolean isPublished(Global global, PackageView view) {
        if (global.owner().isPublic(global.name())) {
            return true;
        } else if (global.name().startsWith("_")) {
            // Julia's style guide marks internals so, and these have docstrings too.
            return false;
        }
        for (Located<Declaration> located : view.declarationsOf(global)) {
            if (located.entry().isDocumented()) {
                return true;
            }
        }
        return false;
    }

    static boolean isFromAbsentPackage(Meaning meaning, PackageView view) {
        Global global = meaning.global();
        if (global == null) {
            Reason reason = meaning.reason();
            return reason != null && reason.cause() == Reason.Cause.DEPENDENCY;
        } else if (global.owner().program() != null || global.owner().isStandard()) {
            return false;
        }
        // An import that leads nowhere, such as one from `Main`, may well mean an own type.
        Reason reason = view.lookup(global.owner(), global.name()).reason();
        return reason == null || !reason.isSpecific();
    }
}
