package dev.julienne.project.internal.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Patterns as in a {@code .gitignore}: the last one that matches a path decides. */
public final class PathPatterns {
    /** What the patterns say of a path. */
    enum Verdict {
        MATCHED,
        EXEMPTED,
        NONE
    }

    private final List<Glob> globs = new ArrayList<>();
    private boolean ignoresCase;

    /** Patterns from a setting, in which a leading {@code ./} anchors like a leading slash. */
    public static PathPatterns of(List<String> patterns) {
        PathPatterns result = new PathPatterns();
        for (String pattern : patterns) {
            result.globs.add(new Glob(pattern.startsWith("./") ? pattern.substring(1) : pattern));
        }
        return result;
    }

    static PathPatterns ofGitignore(String content, boolean ignoresCase) {
        PathPatterns result = new PathPatterns();
        result.ignoresCase = ignoresCase;
        String text = result.folded(content);
        for (String line : text.substring(text.startsWith("\ufeff") ? 1 : 0).split("\n")) {
            int end = line.endsWith("\r") ? line.length() - 1 : line.length();
            while (line.startsWith(" ", end - 1) && !line.startsWith("\\", end - 2)) {
                end--;
            }
            if (end > 0 && line.charAt(0) != '#') {
                result.globs.add(new Glob(line.substring(0, end)));
            }
        }
        return result;
    }

    /** Whether the path itself matches. Both paths are absolute and normalised. */
    public boolean matches(Path base, Path path, boolean isFolder) {
        return verdict(base, path, isFolder) == Verdict.MATCHED;
    }

    /** Whether a file matches, or a folder between it and the base does. */
    public boolean covers(Path base, Path file) {
        List<String> names = namesBelow(base, file);
        for (int count = 1; count <= names.size(); count++) {
            if (verdict(names.subList(0, count), count < names.size()) == Verdict.MATCHED) {
                return true;
            }
        }
        return false;
    }

    Verdict verdict(Path base, Path path, boolean isFolder) {
        return globs.isEmpty() ? Verdict.NONE : verdict(namesBelow(base, path), isFolder);
    }

    private Verdict verdict(List<String> names, boolean isFolder) {
        for (int i = globs.size() - 1; i >= 0; i--) {
            if (globs.get(i).matches(names, isFolder)) {
                return globs.get(i).negated ? Verdict.EXEMPTED : Verdict.MATCHED;
            }
        }
        return Verdict.NONE;
    }

    /** A path outside the base is known by its own name alone. */
    private List<String> namesBelow(Path base, Path path) {
        int count = path.getNameCount();
        List<String> names = new ArrayList<>();
        int first = path.startsWith(base) ? base.getNameCount() : Math.max(0, count - 1);
        for (int i = first; i < count; i++) {
            names.add(folded(path.getName(i).toString()));
        }
        return names;
    }

    private String folded(String text) {
        return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
    }
}
