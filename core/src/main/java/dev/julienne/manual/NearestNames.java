package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.pkg.Slips;
import dev.julienne.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name that a link or an entry was meant to have. */
final class NearestNames {
    private static final int SHORTEST_SLIP = 5;
    private static final int LETTERS_FOR_AN_EDIT = 4;
    private static final int MOST_EDITS = 3;

    private final PackageView view;
    private final @Nullable ManualSite site;
    private @Nullable Set<String> documented;

    NearestNames(PackageView view, @Nullable ManualSite site) {
        this.view = view;
        this.site = site;
    }

    static @Nullable String nearest(String word, Iterable<String> candidates) {
        return Spelling.nearest(word, candidates,
                Math.max(1, Math.min(MOST_EDITS, word.length() / LETTERS_FOR_AN_EDIT)));
    }

    Defect undefined(JuliaModule module, List<String> path) {
        return new Defect(Cause.UNDEFINED, String.join(".", path), forPath(module, path));
    }

    /** The path with the nearest name in place of the first that is not defined. */
    private @Nullable String forPath(JuliaModule module, List<String> path) {
        int step = 0;
        while (step < path.size() - 1
                && !view.lookup(module, path.subList(0, step + 1)).isLikelyUndefined()) {
            step++;
        }
        Set<String> candidates = new LinkedHashSet<>(documented());
        JuliaModule owner = ownerOf(module, path.subList(0, step + 1));
        if (owner != null) {
            candidates.addAll(view.visibleNames(owner));
        }
        candidates.remove(path.get(step));
        String nearest = nearest(path.get(step), candidates);
        if (nearest == null) {
            return null;
        }
        List<String> mended = new ArrayList<>(path);
        mended.set(step, nearest);
        return String.join(".", mended);
    }

    /**
     * For a name that something unseen might supply, the known name that it is rather a slip for;
     * or null. A slip occurs nowhere in the source.
     */
    @Nullable String meantBy(JuliaModule module, List<String> path, Meaning meaning) {
        String name = path.get(path.size() - 1);
        Reason doubt = meaning.reason();
        boolean isUnloaded = doubt != null && doubt.cause() == Reason.Cause.NOT_INCLUDED;
        if (meaning.isLikelyDefined() || isUnloaded || view.knowledge().occursInSource(name)) {
            return null;
        }
        String own = name.length() < SHORTEST_SLIP ? null : ownNameNear(name);
        JuliaModule owner = own == null ? ownerOf(module, path) : null;
        return owner == null ? own : Slips.meant(name, view.visibleNamesLike(owner, name));
    }

    /** A manual is about its own names, so near one of those any edit counts. */
    private @Nullable String ownNameNear(String name) {
        for (Program program : view.ownPrograms()) {
            for (JuliaModule module : program.modules()) {
                for (String known : module.namesLike(name)) {
                    if ((isNear(name, known) || isOwnButForBang(name, known, module))
                            && hasDocstring(known, program)) {
                        return known;
                    }
                }
            }
        }
        for (String known : site == null ? Set.<String>of() : site.included.entryNames()) {
            if (isNear(name, known) && isSoundEntry(known)) {
                return known;
            }
        }
        return null;
    }

    /** No other package has the {@code f!} that goes with an {@code f} of this one's making. */
    private boolean isOwnButForBang(String name, String known, JuliaModule module) {
        return (name.equals(known + "!") || known.equals(name + "!"))
                && view.knowledge().isImported(module, known).isNo()
                && view.knowledge().isDefined(module, known).isYes();
    }

    private boolean hasDocstring(String name, Program program) {
        return !WrittenDocstrings.of(null, name, List.of(program), view).isEmpty();
    }

    private static boolean isNear(String name, String known) {
        return Math.abs(name.length() - known.length()) <= 1
                && Spelling.distance(name, known, 1) == 1 && !Slips.areRelated(name, known);
    }

    private boolean isSoundEntry(String name) {
        Meaning meaning = site == null ? null : site.included.entriesNamed(name).get(0).meaning();
        return meaning == null || !meaning.isLikelyUndefined();
    }

    private @Nullable JuliaModule ownerOf(JuliaModule module, List<String> path) {
        return path.size() == 1
                ? module : view.moduleOf(view.lookup(module, path.subList(0, path.size() - 1)));
    }

    /** The names that have a docstring or an entry. */
    private Set<String> documented() {
        if (documented == null) {
            documented = new LinkedHashSet<>();
            for (Program program : view.ownPrograms()) {
                documented.addAll(WrittenDocstrings.namesIn(program));
            }
            for (String name : site == null ? Set.<String>of() : site.included.entryNames()) {
                if (isSoundEntry(name)) {
                    documented.add(name);
                }
            }
        }
        return documented;
    }
}
