package dev.julienne.rules.names;

import dev.julienne.outline.Exported;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds exports of names that their module lacks. */
public final class UndefinedExport extends BuiltInRule implements FileRule {
    private static final int EXPORTS_PER_FORGOTTEN_ONE = 10;

    public UndefinedExport() {
        super("code", "undefined-export");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`export` or `public` names something that is not defined.",
                """
                Julia accepts the statement, and users get an error when they try the name.

                A module that loads a package whose source is not at hand may be passing on one of
                its names. There, the rule reports a slip for a defined name. It reports other names
                only if they are under a tenth of the module's exports, and neither the package nor
                its tests use any of them.
                """,
                """
                module Circles
                export area, perimetre
                area(r) = pi * r^2
                perimeter(r) = 2pi * r
                end
                """,
                """
                module Circles
                export area, perimeter
                area(r) = pi * r^2
                perimeter(r) = 2pi * r
                end
                """);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        Map<JuliaModule, Boolean> hasForgotten = new HashMap<>();
        for (Located<Exported> located : pkg.entries(Exported.class)) {
            Exported exported = located.entry();
            String name = exported.name();
            Meaning meaning = pkg.lookupAt(exported.place().start(), name);
            if (meaning.isAccountedFor()
                    || !Guards.letsNamesBeJudged(exported.guard().and(located.reach()))) {
                continue;
            }
            String message = "`" + name + "` is "
                    + (exported.isPublicOnly() ? "public" : "exported") + " but not defined";
            Finding finding = Misspelling.ofMissing(
                    message, name, meaning, located.module(), exported.place(), context);
            Reason doubt = meaning.reason();
            if (finding == null && doubt != null && pkg.role().isShipped()
                    && !exported.isPublicOnly()
                    && doubt.cause().compareTo(Reason.Cause.UNREAD_FILE) < 0
                    && hasForgotten.computeIfAbsent(
                            located.module(), it -> isForgotten(it, context))) {
                finding = Finding.at(exported.place().start(), exported.place().end(),
                        message + ", unless " + doubt.describe()
                                + "; the package and its tests never use it");
            }
            if (finding != null) {
                context.report(finding);
            }
        }
    }

    /** A module that passes names on has several such exports, and its package uses some. */
    private static boolean isForgotten(JuliaModule module, RuleContext context) {
        PackageView pkg = context.pkg();
        List<Program> programs = new ArrayList<>(pkg.sourcePrograms());
        programs.addAll(pkg.programsIn("test"));
        int missing = 0;
        for (String name : module.exportedNames()) {
            Meaning meaning = pkg.lookup(module, name);
            if (!meaning.isAccountedFor()) {
                missing++;
                if (programs.stream().anyMatch(it -> isUsed(name, it))) {
                    return false;
                }
            }
        }
        return missing * EXPORTS_PER_FORGOTTEN_ONE <= module.exportedNames().size();
    }

    private static boolean isUsed(String name, Program program) {
        return program.uses(name, Use.READ) || program.uses(name, Use.MENTIONED)
                || program.uses(name, Use.MEMBER) || program.uses(name, Use.SYMBOL);
    }
}
