package dev.julienne.rules.names;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Guard;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the conditions around some code mean for the names in it. */
final class Guards {
    private Guards() {}

    /** Whether the code is meant to work, and to find the name among its module's globals. */
    static boolean isMeantToRun(Reference reference, RuleContext context) {
        return reference.doubt() != Doubt.MEANT_TO_FAIL && reference.doubt() != Doubt.NAMED_BY_MACRO
                && !isEvaluatedElsewhere(reference, context.macros())
                && !documentsModule(reference, context.macros());
    }

    /** The text of {@code @doc text module A end} sees the names of that module. */
    private static boolean documentsModule(Reference reference, Macros macros) {
        Node outer = reference.scope().isGlobal() ? reference.node().parent() : null;
        while (outer != null && outer.kind() != Kind.MODULE) {
            if (outer.kind() == Kind.MACRO_CALL && Nodes.is(outer.lastPart(), Kind.MODULE)) {
                return macros.isCall(outer, Trait.DOCUMENTS);
            }
            outer = outer.parent();
        }
        return false;
    }

    /** {@code @eval Main code} sees the names of that module. */
    private static boolean isEvaluatedElsewhere(Reference reference, Macros macros) {
        for (Scope scope = reference.scope(); scope != null; scope = scope.parent()) {
            MacroCall call =
                    scope.sort() == Scope.Sort.TOP_LEVEL ? MacroCall.of(scope.node()) : null;
            if (call != null && macros.has(call, Trait.TAKES_MODULE)
                    && call.arguments().size() > 1) {
                return true;
            }
        }
        return false;
    }

    /** False if the code asks what exists, or is only for a Julia whose names we do not have. */
    static boolean letsNamesBeJudged(Guard guard) {
        return !guard.probes() && isForKnownJulia(guard);
    }

    /** A test may provoke the failure that it catches. */
    static boolean mayBeProvoked(Guard guard, RuleContext context) {
        return guard.isTried() && isTest(context);
    }

    /** Why a missing name may still be no fault, after "unless"; null if it is one. */
    static @Nullable String excuse(int offset, Guard guard, RuleContext context) {
        if (guard.isUnderMacro()) {
            return "the macro that includes this file sees to that";
        } else if (mayBeFixture(offset, context)) {
            return "a test supplies it, or wants it so";
        }
        return mayBeForOtherJulia(offset, guard, context) ? "this is for another version of Julia"
                : null;
    }

    /**
     * Whether the code may be for another Julia in a way that its guard does not show: its function
     * tests the version, or a condition around it reads a variable that is set from the version.
     */
    private static boolean mayBeForOtherJulia(int offset, Guard guard, RuleContext context) {
        for (Reference version : context.scopes().referencesTo("VERSION")) {
            Node user = version.node().parent();
            if (!Nodes.is(user, Kind.BINARY) && !Nodes.is(user, Kind.FIELD)) {
                continue;
            }
            Scope function = version.scope().function();
            if (function != null && version.start() < offset && offset < function.node().end()
                    && !guard.testsVersion()) {
                return true;
            }
            String flag = function == null && !guard.conditions().isEmpty()
                    ? Definition.of(Trees.statementOf(version.node())).name() : null;
            if (flag != null && guard.mentions(flag)) {
                return true;
            }
        }
        return false;
    }

    /** A module or a package among the tests may be broken on purpose, as input for them. */
    private static boolean mayBeFixture(int offset, RuleContext context) {
        PackageView pkg = context.pkg();
        Path root = pkg.home().root();
        if (root == null) {
            return false;
        }
        Path outer = pkg.homeOf(root).root();
        return (outer != null && root.startsWith(outer.resolve("test")))
                || (pkg.file().startsWith(root.resolve("test")) && !pkg.moduleAt(offset).isMain());
    }

    static boolean isTest(RuleContext context) {
        Role role = context.pkg().role();
        return role == Role.TEST || (!role.isShipped() && Tests.areIn(context));
    }

    /**
     * Julia's private modules come and go, and a standard library may make private names in ways
     * that its table does not follow.
     */
    static boolean mayHaveUnlistedNames(JuliaModule module) {
        JuliaModule parent = module.parent();
        if (!module.isStandard()) {
            return false;
        } else if (parent == null) {
            return !module.name().equals("Base") && !module.name().equals("Core");
        }
        return !parent.isPublic(module.name()) || mayHaveUnlistedNames(parent);
    }

    static boolean isForKnownJulia(Guard guard) {
        return guard.oldest() <= StandardLibrary.NEWEST && guard.newest() >= StandardLibrary.OLDEST;
    }

    /**
     * Code that tests the version may know of a name that came and went, a standard library is
     * developed with the next Julia, and tests change their own modules as they run.
     */
    static boolean letsMembersBeJudged(JuliaModule owner, Guard guard, PackageView pkg) {
        if (!owner.isStandard()) {
            return pkg.role() != Role.TEST || !pkg.program().equals(owner.program());
        }
        String name = pkg.home().name();
        return !guard.testsVersion() && !guard.isTried()
                && (name == null || StandardLibrary.module(name) == null);
    }
}
