package dev.julienne.cli.internal.commands;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.reports.SurveyText;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.FoundFiles;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.SourceFile;
import dev.julienne.project.StyleSurvey;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileContent;
import dev.julienne.text.ControlCharacters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** {@code julienne init}: a configuration under which the code at hand would change least. */
final class InitCommand implements Command {
    private static final CliFlag PRINT =
            CliFlag.of("print", "Print the file instead of writing it");
    private static final List<String> NAMES = List.of("julienne.toml", ".julienne.toml");
    private static final String NEXT_STEPS = """

            Run these once@PLACE@, and commit the result:

              julienne fmt
              julienne lint --write-baseline

            The baseline hides today's findings, so this CI step passes, and fails on new ones:

              julienne fmt --check --diff
              julienne lint

            `julienne lint --no-baseline --severity error` shows the bugs among the old ones.
            If branches will add to the baseline, put this in .gitattributes, so that they merge:

              julienne-baseline.txt merge=union

            For pre-commit, in .pre-commit-config.yaml:

              repos:
                - repo: local
                  hooks:
                    - id: julienne-fmt
                      name: julienne fmt
                      entry: julienne fmt --force-exclude
                      language: system
                      types: [julia]
                      require_serial: true

            Without pre-commit, run `julienne install-hook`.
            """;

    @Override
    public String name() {
        return "init";
    }

    @Override
    public String summary() {
        return "Write a julienne.toml with the style that is closest to your code";
    }

    @Override
    public String operands() {
        return "[FOLDER]";
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(PRINT);
    }

    @Override
    public String examples() {
        return """
                julienne init
                julienne init --print path/to/Package.jl   # only see what it would choose
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        List<String> operands = arguments.operands();
        if (operands.size() > 1) {
            throw new UsageException("`init` takes one folder at most");
        }
        Path folder = Arguments.toPath(operands.isEmpty() ? "." : operands.get(0));
        if (!Files.isDirectory(console.workingFolder.resolve(folder))) {
            return fail(console, folder, "no such folder");
        }
        for (String name : arguments.has(PRINT) ? List.<String>of() : NAMES) {
            Path file = folder.resolve(name).normalize();
            if (Files.exists(console.workingFolder.resolve(file), NOFOLLOW_LINKS)) {
                return fail(console, file, "it exists already, and is left alone;"
                        + " `julienne init --print` shows what would be chosen");
            }
        }
        Project project = Project.builder().workingFolder(console.workingFolder).build();
        Path target = folder.resolve(NAMES.get(0)).normalize();
        FoundFiles found = project.findFiles(List.of(folder), false);
        found.problems().forEach(problem -> warn(console, problem.path(), problem.message()));
        StyleSurvey survey = new StyleSurvey(project, folder, found.files());
        for (Path file : survey.unusableFiles()) {
            warn(console, file, "not counted, and excluded, as it cannot be read or parsed");
        }
        warnOfShadowed(project, target, found.files(), console);
        if (arguments.has(PRINT)) {
            console.remark(SurveyText.of(survey));
            console.print(survey.proposal());
            return ExitStatus.CLEAN;
        }
        try {
            Files.writeString(console.workingFolder.resolve(target), survey.proposal(),
                    StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            return fail(console, target, "cannot write it: " + FileContent.causeOf(e));
        }
        if (!console.isQuiet()) {
            console.print(SurveyText.of(survey) + "\nWrote "
                    + ControlCharacters.masked(target.toString()) + ".\n"
                    + NEXT_STEPS.replace("@PLACE@", target.getParent() == null ? " here"
                            : " in " + ControlCharacters.masked(folder.toString())));
        }
        return ExitStatus.CLEAN;
    }

    /** Names the files that give settings now, but are neither carried over nor read any longer. */
    private static void warnOfShadowed(Project project, Path target, List<SourceFile> files,
            Console console) throws ConfigurationException {
        Path created = console.workingFolder.resolve(target).normalize();
        Path carried = project.configurationFor(target).file();
        Set<Path> shadowed = new TreeSet<>();
        for (SourceFile source : files) {
            Path file = project.configurationFor(source.path()).file();
            boolean ours = file != null && NAMES.stream().anyMatch(file::endsWith);
            if (file != null && (ours ? !file.startsWith(created.getParent())
                    : !file.equals(carried))) {
                shadowed.add(console.workingFolder.relativize(file));
            }
        }
        for (Path file : shadowed) {
            warn(console, file, "its settings are not carried over, and no longer hold below "
                    + target);
        }
    }

    private static void warn(Console console, @Nullable Path path, String message) {
        console.report(new Problem(Severity.WARNING, path, 0, 0, message, null));
    }

    private static int fail(Console console, Path path, String message) {
        console.report(Problem.error(path, message));
        return ExitStatus.ERROR;
    }
}
