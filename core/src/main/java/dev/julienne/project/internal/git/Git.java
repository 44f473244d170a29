package dev.julienne.project.internal.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs git in one repository. */
final class Git {
    /** An editor or a hook may have set these, and they change what a command means. */
    private static final List<String> OPTION_VARIABLES = List.of("GIT_LITERAL_PATHSPECS",
            "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS", "GIT_DIFF_OPTS");
    private static final List<String> LOCATION_VARIABLES =
            List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE");

    private final Path folder;
    private final Map<String, String> environment;

    private record GitReply(int status, String output, String complaint) {}

    private Git(Path folder, Map<String, String> environment) {
        this.folder = folder;
        this.environment = new HashMap<>(environment);
        this.environment.keySet().removeAll(OPTION_VARIABLES);
        this.environment.put("GIT_LFS_SKIP_SMUDGE", "1");
    }

    /** For the repository at this root, which need not be the one that a hook runs in. */
    static Git at(Path root) {
        Git git = new Git(root, System.getenv());
        git.environment.keySet().removeAll(LOCATION_VARIABLES);
        return git;
    }

    /** For the repository and the index that git itself would use in this folder. */
    static Git asInvoked(Path folder, Map<String, String> environment) {
        return new Git(folder, environment);
    }

    /** Git's output, one character for each byte. */
    String run(String... arguments) throws IOException {
        return feed(List.of(), arguments);
    }

    /** Runs a command that takes names on its standard input, each ended by a zero byte. */
    String feed(List<String> names, String... arguments) throws IOException {
        GitReply outcome = outcome(names, arguments);
        if (outcome.status() != 0) {
            throw failure(outcome);
        }
        return outcome.output();
    }

    /** The one line that answers a question, or null if git says no, with the status 1. */
    @Nullable String ask(String... arguments) throws IOException {
        GitReply outcome = outcome(List.of(), arguments);
        if (outcome.status() > 1) {
            throw failure(outcome);
        }
        return outcome.status() == 0 ? outcome.output().strip() : null;
    }

    /** The fields of a command that was given {@code -z}. */
    List<String> fields(String... arguments) throws IOException {
        String output = decoded(run(arguments));
        return output.isEmpty() ? List.of() : List.of(output.split("\0"));
    }

    static String decoded(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    private static IOException failure(GitReply outcome) {
        return new IOException("git failed: " + outcome.complaint().strip().split("\n")[0]);
    }

    private GitReply outcome(List<String> names, String... arguments) throws IOException {
        // A repository's configuration could name any program as its monitor.
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().retainAll(environment.keySet());
        builder.environment().putAll(environment);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException("git cannot be run; is it on the PATH?", e);
        }
        FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
        new Thread(errors, "julienne-git").start();
        try (OutputStream input = process.getOutputStream()) {
            for (String name : names) {
                input.write((name + "\0").getBytes(UTF_8));
            }
        } catch (IOException endedEarly) {
            // Its status and its complaint say why.
        }
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        try {
            return new GitReply(process.waitFor(), output, new String(errors.get(), UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while waiting for git", e);
        } catch (ExecutionException e) {
            throw new IOException("cannot read git's answer", e);
        }
    }
}
