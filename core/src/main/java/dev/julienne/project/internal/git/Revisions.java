package dev.julienne.project.internal.git;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the tree that the work tree is to be compared with. */
final class Revisions {
    private static final String HEAD = "HEAD";

    private Revisions() {}

    /**
     * The tree of a revision, or of the start of a range such as {@code main...HEAD}. Null before
     * the first commit.
     */
    static @Nullable String baseTree(Git git, String revision) throws IOException {
        String object = verified(git, revision);
        if (object == null && revision.equals(HEAD)) {
            return null;
        } else if (object == null && revision.contains("..")) {
            object = startOf(git, revision);
        }
        String tree = object == null ? null : verified(git, object + "^{tree}");
        if (tree == null) {
            throw unknown(revision);
        }
        return tree;
    }

    private static String startOf(Git git, String range) throws IOException {
        int dots = range.indexOf("..");
        boolean sinceFork = range.startsWith("...", dots);
        String start = commit(git, range.substring(0, dots));
        String end = commit(git, range.substring(dots + (sinceFork ? 3 : 2)));
        if (!end.equals(commit(git, HEAD))) {
            throw new IOException("`" + range + "` must end at HEAD, as its lines are looked for in"
                    + " the work tree");
        }
        String base = sinceFork ? git.ask("merge-base", start, end) : start;
        if (base == null) {
            throw new IOException("the two sides of `" + range + "` have no commit in common; a"
                    + " shallow clone needs more history, as `fetch-depth: 0` gives on GitHub");
        }
        return base;
    }

    private static String commit(Git git, String name) throws IOException {
        String object = verified(git, name.isEmpty() ? HEAD : name);
        String commit = object == null ? null : verified(git, object + "^{commit}");
        if (commit == null) {
            throw unknown(name);
        }
        return commit;
    }

    private static @Nullable String verified(Git git, String name) throws IOException {
        String object = git.ask("rev-parse", "--verify", "--quiet", "--end-of-options", name);
        // `^main` is verified too, but stands for what main lacks.
        return object == null || object.startsWith("^") ? null : object;
    }

    private static IOException unknown(String revision) {
        return new IOException("git knows no revision `" + revision + "` in its repository");
    }
}
