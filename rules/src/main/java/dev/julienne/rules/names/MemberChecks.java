package dev.julienne.rules.names;

import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Place;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.ImportStatements;
import dev.julienne.scope.Reference;
import dev.julienne.view.Import;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the names that one file takes from modules, by a dot or by an import. */
final class MemberChecks {
    /** So many missing names have one cause, such as another version of the module. */
    private static final int MANY = 5;
    private static final int MOST_SHOWN = 3;

    private record NamedFinding(String name, Finding finding) {}

    private final RuleContext context;
    private final PackageView pkg;
    private final Map<JuliaModule, List<NamedFinding>> byOwner = new LinkedHashMap<>();

    /** The {@code A.B} of each item of a {@code using A.B: c, d}, by where the item starts. */
    private @Nullable Map<Integer, Place> sources;

    MemberChecks(RuleContext context) {
        this.context = context;
        pkg = context.pkg();
    }

    /** Follows {@code A.B.c} for as long as each owner is a module. */
    void checkAccesses(Reference first, Meaning start) {
        for (Members.Access access : Members.of(first, start, pkg)) {
            if (mayBeMissing(access.owner(), access.meaning())
                    && Guards.isMeantToRun(first, context)) {
                Guard guard = pkg.guardOf(access.node());
                add(new MissingMember(access.owner(), access.name(), access.meaning(),
                        Place.of(access.node())), guard);
            }
        }
    }

    private static boolean mayBeMissing(JuliaModule owner, Meaning meaning) {
        return !meaning.isLikelyDefined() && Members.areKnown(owner);
    }

    void checkImport(Located<Imported> located) {
        Imported imported = located.entry();
        Guard guard = imported.guard().and(located.reach());
        // `try using .Optional catch end` asks whether it is there.
        if (!Guards.letsNamesBeJudged(guard) || guard.isTried()) {
            return;
        }
        Meaning meaning = pkg.sourceOf(located, 1);
        if (imported.dots() > 0 && meaning.isLikelyUndefined()) {
            reportRelative(located, meaning);
        }
        for (int step = 1; step < imported.path().size() && meaning.isDefined(); step++) {
            JuliaModule owner = pkg.moduleOf(meaning);
            if (owner == null) {
                return;
            }
            String name = imported.path().get(step);
            meaning = pkg.lookup(owner, name);
            if (mayBeMissing(owner, meaning)) {
                add(new MissingMember(owner, name, meaning, placeOfStep(imported, step)), guard);
            }
        }
    }

    /** The items of {@code using A.B: c, d} share one finding for {@code B}. */
    private Place placeOfStep(Imported imported, int step) {
        if (step == imported.path().size() - 1) {
            return imported.place();
        }
        if (sources == null) {
            sources = new HashMap<>();
            for (Import statement : ImportStatements.in(context)) {
                Import.Item source = statement.source();
                for (int i = 0; source != null && i < statement.items().size(); i++) {
                    sources.put(statement.items().get(i).node().start(), Place.of(source.node()));
                }
            }
        }
        return sources.getOrDefault(imported.place().start(), imported.place());
    }

    private void reportRelative(Located<Imported> located, Meaning meaning) {
        Imported imported = located.entry();
        String name = imported.path().get(0);
        String message = "`" + ".".repeat(imported.dots()) + "` leads to a module that has no `"
                + name + "`";
        Reason doubt = meaning.reason();
        Place place = placeOfStep(imported, 0);
        String unless = doubt != null ? doubt.describe()
                : Guards.excuse(place.start(), located.reach(), context);
        Finding finding = Finding.at(place.start(), place.end(),
                unless == null ? message : message + ", unless " + unless);
        int dots = 1;
        JuliaModule module = located.module();
        while (module != null && !pkg.lookup(module, name).isDefined()) {
            module = module.parent();
            dots++;
        }
        if (module != null) {
            finding = finding.withHelp("Write `" + ".".repeat(dots) + name + "`");
        }
        add(located.module(), name, unless == null ? finding : finding.asGuess());
    }

    private void add(MissingMember member, Guard guard) {
        String name = member.name();
        JuliaModule owner = member.owner();
        if (!Guards.letsNamesBeJudged(guard) || !Guards.letsMembersBeJudged(owner, guard, pkg)
                || Guards.mayBeProvoked(guard, context)
                || pkg.uses(pkg.moduleAt(member.place().start()), name, Use.PROBED)) {
            return;
        }
        String excuse = Guards.mayHaveUnlistedNames(owner) ? "it is a private name of some Julia"
                : Guards.excuse(member.place().start(), guard, context);
        add(owner, name, member.finding(
                "`" + name + "` is not defined in `" + owner.fullName() + "`", excuse, context));
    }

    private void add(JuliaModule owner, String name, @Nullable Finding finding) {
        if (finding != null) {
            List<NamedFinding> reports = byOwner.computeIfAbsent(owner, it -> new ArrayList<>());
            if (reports.isEmpty()
                    || reports.get(reports.size() - 1).finding().start() != finding.start()) {
                reports.add(new NamedFinding(name, finding));
            }
        }
    }

    void report() {
        for (Map.Entry<JuliaModule, List<NamedFinding>> entry : byOwner.entrySet()) {
            List<NamedFinding> reports = entry.getValue();
            reports.sort(Comparator.comparingInt(it -> it.finding().start()));
            Set<String> names = new LinkedHashSet<>();
            for (NamedFinding report : reports) {
                names.add(report.name());
            }
            if (names.size() >= MANY) {
                context.report(summary(entry.getKey(), names, reports.get(0).finding()));
            } else {
                reports.forEach(report -> context.report(report.finding()));
            }
        }
    }

    private static Finding summary(JuliaModule owner, Set<String> names, Finding first) {
        List<String> all = new ArrayList<>(names);
        return Finding.at(first.start(), first.end(),
                "`" + String.join("`, `", all.subList(0, MOST_SHOWN)) + "` and "
                        + (all.size() - MOST_SHOWN) + " more names are not defined in `"
                        + owner.fullName() + "`, unless this file is for another version of it")
                .withHelp("The others are `"
                        + String.join("`, `", all.subList(MOST_SHOWN, all.size())) + "`")
                .asGuess();
    }
}
