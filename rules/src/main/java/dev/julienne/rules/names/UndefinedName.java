package dev.julienne.rules.names;

import dev.julienne.outline.Imported;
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
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import java.util.ArrayList;
import java.util.List;

/** Finds global names that nothing defines. */
public final class UndefinedName extends BuiltInRule implements FileRule {
    /** So many names are no slips: the file is dead, or gets them in a way that we do not see. */
    private static final int MANY = 10;

    public UndefinedName() {
        super("code", "undefined-name");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A name, a macro or a module's member is not defined.",
                """
                Julia notices only when the line runs. The rule reads the whole
                [package](packages.md), the names of Base and the standard library, the source of
                each dependency that is installed, and the index for the others.

                The finding is an error if nothing could supply the name. Where a dependency, a
                macro or an `eval` might, it takes [evidence](packages.md#names-in-doubt), and the
                finding is a warning that gives both. Code that tests for the name with
                `isdefined`, or that is meant for another version of Julia, is left alone. Five or
                more missing members of one module are one warning. In a file with ten or more
                undefined names, each gets one warning.

                The fix, which is unsafe, is offered for an error that is a slip for just one
                visible name.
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
        MemberChecks members = new MemberChecks(context);
        List<List<Finding>> undefined = new ArrayList<>();
        for (Binding global : context.scopes().globals()) {
            checkGlobal(global, members, undefined, context);
        }
        for (List<Finding> findings : undefined) {
            if (undefined.size() < MANY) {
                findings.forEach(context::report);
            } else {
                context.report(findings.get(0).asGuess().withHelp("So many of this file's names"
                        + " are undefined that it may be dead, or get them from unseen code"));
            }
        }
        for (Located<Imported> imported : context.pkg().entries(Imported.class)) {
            members.checkImport(imported);
        }
        members.report();
    }

    /** Adds the errors for a name that nothing could supply to {@code undefined}. */
    private static void checkGlobal(Binding global, MemberChecks members,
            List<List<Finding>> undefined, RuleContext context) {
        if (!global.isRead()) {
            return;
        }
        PackageView pkg = context.pkg();
        Meaning meaning = pkg.lookupAt(global.origin().start(), global.name());
        if (!meaning.isLikelyDefined()) {
            MissingName missing = new MissingName(global, meaning, context);
            List<Finding> findings =
                    missing.mayBeReported() ? ofReads(global, missing, context) : List.of();
            if (meaning.isUndefined() && !findings.isEmpty() && !missing.isLocalElsewhere()
                    && findings.get(0).severity(Severity.ERROR) == Severity.ERROR) {
                undefined.add(findings);
            } else {
                findings.forEach(context::report);
            }
        } else if (meaning.isDefined() && Members.areKnown(pkg.moduleOf(meaning))) {
            for (Reference reference : global.references()) {
                if (isRead(reference) && reference.place().isCode()) {
                    members.checkAccesses(reference, meaning);
                }
            }
        }
    }

    /** Once for each line. */
    private static List<Finding> ofReads(Binding global, MissingName missing, RuleContext context) {
        List<Finding> findings = new ArrayList<>();
        int reported = 0;
        for (Reference reference : global.references()) {
            int line = context.source().lineOf(reference.start());
            Finding finding = line != reported && isRead(reference) ? missing.at(reference) : null;
            if (finding != null) {
                findings.add(finding);
                reported = line;
            }
        }
        return findings;
    }

    private static boolean isRead(Reference reference) {
        return reference.role() == Role.READ || reference.role() == Role.UPDATE;
    }
}
