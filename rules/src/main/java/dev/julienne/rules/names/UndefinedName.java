package dev.julienne.rules.names;

import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Place;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.view.MacroCall;

/** Finds global names that nothing defines. */
public final class UndefinedName extends BuiltInRule implements FileRule {
    public UndefinedName() {
        super("code", "undefined-name");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A name, a macro or a module's member is not defined.",
                """
                Julia notices only when the line runs. The rule reads the whole
                [package](packages.md), the names of Base and the standard library, and the source
                of each dependency that is installed.

                Where a dependency, a macro or an `eval` that it cannot see through might supply
                the name, it reports only what is [hardly from there](packages.md#names-in-doubt),
                and says why. Code that tests for the name with `isdefined`, or that is meant for
                another version of Julia, is left alone.

                The fix, which is unsafe, is offered when just one visible name is a letter away.
                """,
                """
                module Stats
                mean(xs) = sum(xs) / lenght(xs)
                end
                """,
                """
                module Stats
                mean(xs) = sum(xs) / length(xs)
                end
                """);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        if (!context.tree().errors().isEmpty()) {
            return;
        }
        for (Scope scope : context.scopes().all()) {
            if (scope.sort() == Scope.Sort.MODULE) {
                for (Binding global : scope.bindings()) {
                    checkGlobal(global, context);
                }
            }
        }
        for (Located<Imported> imported : context.pkg().entries(Imported.class)) {
            checkImport(imported, context);
        }
    }

    private static void checkGlobal(Binding global, RuleContext context) {
        PackageView pkg = context.pkg();
        int offset = global.origin().start();
        Meaning meaning = pkg.lookupAt(offset, global.name());
        if (!meaning.isAccountedFor()) {
            int line = 0;
            for (Reference reference : global.references()) {
                int here = context.source().lineOf(reference.start());
                if (here != line && isRead(reference) && surelyRuns(reference, context)) {
                    line = report(reference, meaning, context) ? here : line;
                }
            }
        } else if (meaning.isDefined() && pkg.moduleOf(meaning) != null) {
            for (Reference reference : global.references()) {
                if (isRead(reference) && reference.place().isCode()) {
                    checkMembers(reference, meaning, context);
                }
            }
        }
    }

    private static boolean isRead(Reference reference) {
        return reference.role() == Role.READ || reference.role() == Role.UPDATE;
    }

    private static boolean surelyRuns(Reference reference, RuleContext context) {
        return reference.doubt() != Doubt.MEANT_TO_FAIL && reference.doubt() != Doubt.NAMED_BY_MACRO
                && !isEvaluatedElsewhere(reference)
                && Guards.letsNamesBeJudged(context.pkg().guardOf(reference.node()));
    }

    /** {@code @eval Main code} sees the names of that module. */
    private static boolean isEvaluatedElsewhere(Reference reference) {
        for (Scope scope = reference.scope(); scope != null; scope = scope.parent()) {
            MacroCall call = scope.sort() == Scope.Sort.TOP_LEVEL
                    ? MacroCall.of(scope.node()) : null;
            if (call != null && call.name().equals("@eval") && call.arguments().size() > 1) {
                return true;
            }
        }
        return false;
    }

    private static boolean report(Reference reference, Meaning meaning, RuleContext context) {
        Suspect suspect = new Suspect(reference, context);
        Finding finding = meaning.isUndefined() && reference.doubt() == Doubt.NONE
                ? suspect.asCertain() : suspect.despite(meaning.reason());
        if (finding != null) {
            context.report(finding);
        }
        return finding != null;
    }

    /** Follows {@code A.B.c} for as long as each owner is a module. */
    private static void checkMembers(Reference first, Meaning start, RuleContext context) {
        PackageView pkg = context.pkg();
        for (Members.Access access : Members.of(first, start, pkg)) {
            if (!access.meaning().isAccountedFor() && surelyRuns(first, context)
                    && Guards.letsMembersBeJudged(
                            access.owner(), pkg.guardOf(access.node()), pkg)) {
                reportMember(access.owner(), access.name(), access.meaning(),
                        Place.of(access.node()), context);
            }
        }
    }

    private static void checkImport(Located<Imported> located, RuleContext context) {
        PackageView pkg = context.pkg();
        Imported imported = located.entry();
        Guard guard = imported.guard().and(located.reach());
        int last = imported.path().size() - 1;
        JuliaModule owner = last == 0 ? null : pkg.moduleOf(pkg.sourceOf(located, last));
        if (owner != null && Guards.letsNamesBeJudged(guard)
                && Guards.letsMembersBeJudged(owner, guard, pkg)) {
            String name = imported.path().get(last);
            Meaning meaning = pkg.lookup(owner, name);
            if (!meaning.isAccountedFor()) {
                reportMember(owner, name, meaning, imported.place(), context);
            }
        }
    }

    private static void reportMember(
            JuliaModule owner, String name, Meaning meaning, Place place, RuleContext context) {
        PackageView pkg = context.pkg();
        if (pkg.uses(pkg.moduleAt(place.start()), name, Use.PROBED)) {
            return;
        }
        Finding finding = Misspelling.ofMissing(
                "`" + name + "` is not defined in `" + owner.fullName() + "`",
                name, meaning, owner, place, context);
        if (finding != null) {
            context.report(finding);
        }
    }
}
