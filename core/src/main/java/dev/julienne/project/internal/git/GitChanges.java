package dev.julienne.project.internal.git;

import dev.julienne.engine.LineRange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks git which lines of the work tree differ from a revision. Not thread-safe. */
public final class GitChanges {
    private static final String ESCAPES = "abtnvfr";
    private static final char FIRST_ESCAPED = 7;

    private final String revision;
    private final Map<List<Object>, Map<String, List<LineRange>>> answers = new HashMap<>();

    public GitChanges(String revision) {
        this.revision = revision;
    }

    /** The changed lines of a file; null, which stands for all, if git does not track it. */
    public @Nullable List<LineRange> linesOf(Path file) throws IOException {
        Path real = file.toRealPath();
        Path repository = GitRepository.rootOf(real);
        if (repository == null) {
            throw new IOException("it is not in a git repository");
        }
        String name = GitRepository.nameOf(repository, real);
        // One question serves all files with this extension, and spares git the others.
        int dot = name.lastIndexOf('.');
        String pathspec = dot > name.lastIndexOf('/')
                ? "*" + name.substring(dot) : ":(literal)" + name;
        List<Object> question = List.of(repository, pathspec);
        Map<String, List<LineRange>> changes = answers.get(question);
        if (changes == null) {
            changes = ask(repository, pathspec);
            answers.put(question, changes);
        }
        return changes.get(name);
    }

    private Map<String, List<LineRange>> ask(Path repository, String pathspec) throws IOException {
        Map<String, List<LineRange>> changes = new HashMap<>();
        Git git = Git.at(repository);
        String tree = Revisions.baseTree(git, revision);
        if (tree == null) {
            // Before the first commit, every line is new.
            return changes;
        }
        for (String name : git.fields("ls-files", "-z", "--", pathspec)) {
            changes.put(name, new ArrayList<>());
        }
        // The options undo whatever the user's git configuration does to a diff.
        String patch = git.run("diff", "--unified=0", "--inter-hunk-context=0", "--text",
                "--find-renames", "--no-color", "--no-ext-diff", "--no-textconv",
                "--ignore-submodules", "--src-prefix=a/", "--dst-prefix=b/", tree, "--", pathspec);
        List<LineRange> ranges = null;
        boolean inHeader = false;
        for (String line : patch.split("\n")) {
            if (line.startsWith("diff --git ")) {
                inHeader = true;
                ranges = null;
            } else if (inHeader && line.startsWith("+++ ")) {
                ranges = changes.get(fileName(line.substring("+++ ".length())));
            } else if (line.startsWith("@@ ")) {
                inHeader = false;
                addRange(line, ranges);
            }
        }
        return changes;
    }

    /** Reads the new side of {@code @@ -3,2 +4,5 @@}. A deletion leaves no line to work on. */
    private static void addRange(String header, @Nullable List<LineRange> ranges) {
        int start = header.indexOf('+') + 1;
        String[] numbers = header.substring(start, header.indexOf(' ', start)).split(",");
        int first = Integer.parseInt(numbers[0]);
        int count = numbers.length == 1 ? 1 : Integer.parseInt(numbers[1]);
        if (ranges != null && count > 0) {
            ranges.add(new LineRange(first, first + count - 1));
        }
    }

    private static String fileName(String field) {
        String name = field.endsWith("\t") ? field.substring(0, field.length() - 1) : field;
        return Git.decoded(name.startsWith("\"") ? unquoted(name) : name).substring("b/".length());
    }

    private static String unquoted(String quoted) {
        StringBuilder name = new StringBuilder();
        int i = 1;
        while (i < quoted.length() - 1) {
            char c = quoted.charAt(i++);
            if (c != '\\') {
                name.append(c);
            } else if (Character.isDigit(quoted.charAt(i))) {
                name.append((char) Integer.parseInt(quoted, i, i + 3, 8));
                i += 3;
            } else {
                char escaped = quoted.charAt(i++);
                int index = ESCAPES.indexOf(escaped);
                name.append(index < 0 ? escaped : (char) (FIRST_ESCAPED + index));
            }
        }
        return name.toString();
    }
}
