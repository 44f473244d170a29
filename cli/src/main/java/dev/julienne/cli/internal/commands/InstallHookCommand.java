package dev.julienne.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.project.Problem;
import dev.julienne.store.FileContent;
import dev.julienne.store.SafeWriter;
import dev.julienne.text.ControlCharacters;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** {@code julienne install-hook}: a plain git hook, for those who use no hook framework. */
final class InstallHookCommand implements Command {
    private static final CliFlag LINT = CliFlag.of("lint", "Make the hook run lint as well");
    private static final CliFlag PRINT =
            CliFlag.of("print", "Print the hook instead of installing it");

    @Override
    public String name() {
        return "install-hook";
    }

    @Override
    public String summary() {
        return "Install a git hook that checks the staged files before each commit";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(LINT, Flags.SEVERITY, Flags.FAIL_ON, PRINT);
    }

    @Override
    public String examples() {
        return """
                julienne install-hook
                julienne install-hook --lint --fail-on error
                julienne install-hook --print > .git/hooks/julienne   # to call from your own hook
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws UsageException {
        StringBuilder lintOptions = new StringBuilder();
        for (CliFlag flag : List.of(Flags.SEVERITY, Flags.FAIL_ON)) {
            if (arguments.has(flag)) {
                lintOptions.append(' ').append(flag.spelling()).append('=')
                        .append(arguments.value(flag));
            }
        }
        String script = HookScript.text(
                arguments.has(LINT) || lintOptions.length() > 0, lintOptions.toString());
        if (arguments.has(PRINT)) {
            console.print(script);
            return ExitStatus.CLEAN;
        }
        // Git's answer allows for core.hooksPath and for linked worktrees.
        Path folder = console.workingFolder;
        if (!askGit(folder, "--is-inside-work-tree").equals("true")) {
            throw new UsageException("`install-hook` must be run in a git work tree");
        }
        Path hook = Arguments.toPath(askGit(folder, "--git-path", "hooks")).resolve("pre-commit");
        String cause;
        try {
            if (install(folder.resolve(hook), script.getBytes(UTF_8))) {
                console.remark("Installed " + ControlCharacters.masked(hook.toString()) + ".\n");
                return ExitStatus.CLEAN;
            }
            cause = "this hook is not Julienne's, or was edited, so it is left alone; save the"
                    + " output of `julienne install-hook --print` and run that from it";
        } catch (FileAlreadyExistsException e) {
            cause = "cannot write it: " + e.getFile() + " is in the way";
        } catch (IOException e) {
            cause = "cannot write it: " + FileContent.causeOf(e);
        }
        console.report(Problem.error(hook, cause));
        return ExitStatus.ERROR;
    }

    /** Returns false if someone's hook is there. A link is someone's, wherever it leads. */
    private static boolean install(Path hook, byte[] script) throws IOException {
        if (Files.exists(hook, NOFOLLOW_LINKS)) {
            byte[] old = Files.isRegularFile(hook, NOFOLLOW_LINKS)
                    ? FileContent.read(hook) : new byte[0];
            if (!HookScript.isUntouched(new String(old, UTF_8))) {
                return false;
            }
            SafeWriter.write(hook, old, script);
        } else {
            Path folder = hook.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(hook, script, StandardOpenOption.CREATE_NEW);
        }
        if (!hook.toFile().setExecutable(true, false)) {
            throw new IOException("it cannot be made executable");
        }
        return true;
    }

    private static String askGit(Path folder, String... question) throws UsageException {
        List<String> command = new ArrayList<>(List.of("git", "rev-parse"));
        command.addAll(List.of(question));
        try {
            Process git = new ProcessBuilder(command).directory(folder.toFile()).start();
            // Both are a line or two, so neither pipe can fill while the other is read.
            String answer = new String(git.getInputStream().readAllBytes(), UTF_8);
            String complaint = new String(git.getErrorStream().readAllBytes(), UTF_8);
            if (git.waitFor() != 0) {
                throw new UsageException("`install-hook` must be run in a git work tree; git says: "
                        + complaint.lines().findFirst().orElse("nothing"));
            }
            return answer.endsWith("\n") ? answer.substring(0, answer.length() - 1) : answer;
        } catch (IOException e) {
            throw new UsageException("git cannot be run; is it on the PATH?");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UsageException("interrupted while waiting for git");
        }
    }
}
