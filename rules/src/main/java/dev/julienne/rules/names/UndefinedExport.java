package dev.julienne.rules.names;

import dev.julienne.outline.Exported;
import dev.julienne.outline.Imported;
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
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
                its names. There the finding is a warning: for a name that the index lacks, for a
                slip, or for names that are under a tenth of the module's exports and that neither
                the package nor its tests use. Tests are left alone.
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
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RESTS_ON_OTHER_CODE);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        Map<JuliaModule, Boolean> passesOn = new HashMap<>();
        for (Located<Exported> located : pkg.entries(Exported.class)) {
            Exported exported = located.entry();
            String name = exported.name();
            Meaning meaning = pkg.lookupAt(exported.place().start(), name);
            if (meaning.isLikelyDefined() || isListForParent(located.module())
                    || isNeededToLoad(name, meaning, located.module(), pkg)
                    || !Guards.letsNamesBeJudged(exported.guard().and(located.reach()))) {
                continue;
            }
            String message = "`" + name + "` is "
                    + (exported.isPublicOnly() ? "public" : "exported") + " but not defined";
            Finding finding = new MissingMember(located.module(), name, meaning, exported.place())
                    .finding(message,
                            Guards.excuse(exported.place().start(), located.reach(), context),
                            context);
            Reason doubt = meaning.reason();
            boolean mayBeForgotten = finding == null && doubt != null && !doubt.isUnreadCode()
                    && pkg.role().isShipped() && !exported.isPublicOnly();
            if (doubt != null && mayBeForgotten
                    && !passesOn.computeIfAbsent(located.module(), it -> passesNamesOn(it, pkg))) {
                finding = Finding.at(exported.place().start(), exported.place().end(),
                        message + ", unless " + doubt.describe()
                                + "; the package and its tests never use it")
                        .asGuess();
            }
            // A test of reflection may export a name on purpose that it never defines.
            if (finding != null && !Guards.isTest(context)) {
                context.report(finding);
            }
        }
    }

    /** A dependency has what the package would not load without. */
    private static boolean isNeededToLoad(
            String name, Meaning meaning, JuliaModule module, PackageView pkg) {
        Reason doubt = meaning.reason();
        return doubt != null && doubt.cause() == Reason.Cause.DEPENDENCY && !doubt.isRemote()
                && pkg.uses(module, name, Use.READ_AT_TOP);
    }

    /** {@code @reexport module A export f end} has its parent export the parent's {@code f}. */
    private static boolean isListForParent(JuliaModule module) {
        JuliaModule parent = module.definesAny() ? null : module.parent();
        for (Located<Imported> using : parent == null ? List.<Located<Imported>>of()
                : parent.imports()) {
            if (using.entry().isReexported() && using.entry().name().equals(module.name())) {
                return true;
            }
        }
        return false;
    }

    /** A module that passes names on has several such exports, and its package uses some. */
    private static boolean passesNamesOn(JuliaModule module, PackageView pkg) {
        List<Program> programs = new ArrayList<>(pkg.sourcePrograms());
        programs.addAll(pkg.programsIn("test"));
        int missing = 0;
        for (String name : module.exportedNames()) {
            if (!pkg.lookup(module, name).isLikelyDefined()) {
                missing++;
                for (Program program : programs) {
                    if (program.mentions(name)) {
                        return true;
                    }
                }
            }
        }
        return missing * EXPORTS_PER_FORGOTTEN_ONE > module.exportedNames().size();
    }
}
