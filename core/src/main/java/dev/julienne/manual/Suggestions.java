package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the name that a link or an entry was meant to have. */
final class Suggestions {
    private static final int SHORTEST_SLIP = 5;
    private static final int LETTERS_FOR_AN_EDIT = 4;
    private static final int MOST_EDITS = 3;

    private final PackageView view;
    private final @Nullable Site site;
    private @Nullable List<String> documented;

    Suggestions(PackageView view, @Nullable Site site) {
        this.view = view;
        this.site = site;
    }

    static @Nullable String nearest(String word, Iterable<String> candidates) {
        return Spelling.nearest(word, candidates,
                Math.max(1, Math.min(MOST_EDITS, word.length() / LETTERS_FOR_AN_EDIT)));
    }

    /** The path with the nearest name in place of the first that is not defined. */
    @Nullable String forPath(JuliaModule module, List<String> path) {
        int step = 0;
        while (step < path.size() - 1
                && !Bindings.lookup(module, path.subList(0, step + 1), view).isUndefined()) {
            step++;
        }
        List<String> candidates = candidates(module, path.subList(0, step + 1));
        candidates.removeIf(path.get(step)::equals);
        String nearest = nearest(path.get(step), candidates);
        if (nearest == null) {
            return null;
        }
        List<String> mended = new ArrayList<>(path);
        mended.set(step, nearest);
        return String.join(".", mended);
    }

    /**
     * Whether a name that something unseen might supply is rather a slip: it is spelled nowhere in
     * the code, and one edit from a known name.
     */
    boolean isSlip(JuliaModule module, List<String> path, Meaning meaning) {
        String name = path.get(path.size() - 1);
        // String macros are so short that they resemble one another: `@bit_str`, `@big_str`.
        return mayBeSlip(name, meaning) && !name.endsWith("_str")
                && candidates(module, path).stream().anyMatch(known -> differWithin(name, known));
    }

    /** Like {@link #isSlip}, where the package alone can supply it: then any edit counts. */
    boolean isSlipOfOwn(String name, Meaning meaning) {
        return mayBeSlip(name, meaning) && documented().stream().anyMatch(
                known -> Spelling.distance(name, known, 1) == 1 && !areTwins(name, known));
    }

    private boolean mayBeSlip(String name, Meaning meaning) {
        Reason reason = meaning.reason();
        return name.length() >= SHORTEST_SLIP && !meaning.isAccountedFor() && !isSpelled(name)
                && (reason == null || reason.cause() != Reason.Cause.NOT_INCLUDED);
    }

    /** A library may well have {@code fft!} and {@code ifft} beside {@code fft}. */
    private static boolean differWithin(String name, String known) {
        return known.startsWith(name.substring(0, 2))
                && known.charAt(known.length() - 1) == name.charAt(name.length() - 1)
                && Spelling.distance(name, known, 1) == 1 && !areTwins(name, known);
    }

    /** {@code Vec2f} and {@code Vec3f}, or {@code Scale} and {@code scale}. */
    private static boolean areTwins(String one, String other) {
        return one.replaceAll("\\d", "").equalsIgnoreCase(other.replaceAll("\\d", ""));
    }

    private boolean isSpelled(String name) {
        for (Program program : view.sourcePrograms()) {
            for (Use use : Use.values()) {
                if (program.uses(name, use)) {
                    return true;
                }
            }
            if (!program.declarationsNamed(name).isEmpty()
                    || program.modules().stream().anyMatch(it -> it.isPublic(name))) {
                return true;
            }
        }
        return false;
    }

    /** Those with a docstring come first, and so win a tie. */
    private List<String> candidates(JuliaModule module, List<String> path) {
        List<String> names = new ArrayList<>(documented());
        if (site != null) {
            site.listings.forEach((name, listings) -> {
                Meaning meaning = listings.get(0).meaning();
                if (meaning == null || !meaning.isUndefined()) {
                    names.add(name);
                }
            });
        }
        JuliaModule owner = path.size() == 1
                ? module : view.moduleOf(view.lookup(module, path.subList(0, path.size() - 1)));
        if (owner != null) {
            names.addAll(view.visibleNames(owner));
        }
        return names;
    }

    private List<String> documented() {
        if (documented == null) {
            documented = new ArrayList<>();
            for (Program program : view.sourcePrograms()) {
                for (Path file : program.files()) {
                    for (Declaration declaration : program.outline(file).all(Declaration.class)) {
                        if (declaration.isDocumented()) {
                            documented.add(declaration.name());
                        }
                    }
                }
            }
        }
        return documented;
    }
}
