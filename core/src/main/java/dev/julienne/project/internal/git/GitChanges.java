package dev.julienne.project.internal.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.engine.LineRange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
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
        Path repository = GitIgnores.repositoryOf(real);
        if (repository == null) {
            throw new IOException("it is not in a git repository");
        }
        String name = repository.relativize(real).toString()
                .replace(real.getFileSystem().getSeparator(), "/");
        // One question serves all files with this extension, and spares git the others.
        int dot = name.lastIndexOf('.');
        String pathspec = dot > name.lastIndexOf('/') ? "*" + name.substring(dot) : name;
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
        String tree = git(repository, "rev-parse", "--verify", "--quiet", "--end-of-options",
                revision + "^{tree}").strip();
        if (tree.isEmpty()) {
            if (revision.equals("HEAD")) {
                // Before the first commit, every line is new.
                return changes;
            }
            throw new IOException("git knows no revision `" + revision + "` in its repository");
        }
        for (String name : git(repository, "ls-files", "-z", "--", pathspec).split("\0")) {
            changes.put(decoded(name), new ArrayList<>());
        }
        // The options undo whatever the user's git configuration does to a diff.
        String patch = git(repository, "diff", "--unified=0", "--inter-hunk-context=0", "--text",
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
        return decoded(name.startsWith("\"") ? unquoted(name) : name).substring("b/".length());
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

    private static String decoded(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    /** Git's output, one character for each byte. An unknown revision gives none. */
    private static String git(Path repository, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(repository.toFile());
        // A hook sets these for its own repository, which need not be this file's.
        builder.environment().keySet().removeAll(List.of(
                "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_LITERAL_PATHSPECS",
                "GIT_DIFF_OPTS"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException("git cannot be run; is it on the PATH?", e);
        }
        process.getOutputStream().close();
        FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
        new Thread(errors, "julienne-git").start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        try {
            int status = process.waitFor();
            String message = new String(errors.get(), UTF_8).strip();
            if (status != 0 && !(status == 1 && arguments[0].equals("rev-parse"))) {
                throw new IOException("git failed: " + message.split("\n")[0]);
            }
            return output;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while waiting for git", e);
        } catch (ExecutionException e) {
            throw new IOException("cannot read git's answer", e);
        }
    }
}
