package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Projects;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.coverage.Aspect;
import dev.julienne.cli.internal.coverage.Coverage;
import dev.julienne.cli.internal.coverage.CoverageJson;
import dev.julienne.cli.internal.coverage.CoverageSurvey;
import dev.julienne.cli.internal.coverage.CoverageText;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.engine.Settings;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** {@code julienne docs}: how much of a package's public interface is documented. */
final class DocsCommand implements Command {
    private static final CliFlag FAIL_UNDER = CliFlag.withValue("fail-under", "[KIND=]N",
            "Exit 1 if under N% have a docstring, or a KIND: signature, example or manual");
    private static final CliFlag SUMMARY =
            CliFlag.of("summary", "Print the table, and list no names");
    private static final CliFlag OUTPUT_FORMAT =
            CliFlag.withChoice("output-format", "FORMAT", "Report in this form", "text", "json");

    @Override
    public String name() {
        return "docs";
    }

    @Override
    public String summary() {
        return "Show how many of a package's public names are documented";
    }

    @Override
    public String operands() {
        return "[FOLDER]";
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(
                FAIL_UNDER, SUMMARY, OUTPUT_FORMAT, Flags.CONFIG, Flags.ISOLATED, Flags.PLUGIN);
    }

    @Override
    public String examples() {
        return """
                julienne docs                    # for the package around this folder
                julienne docs --fail-under 95 --fail-under example=50
                julienne docs --output-format json
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        List<String> operands = arguments.operands();
        if (operands.size() > 1) {
            throw new UsageException("`docs` takes one folder at most");
        }
        Map<Aspect, String> floors = floors(arguments);
        Path named = Arguments.toPath(operands.isEmpty() ? "." : operands.get(0));
        Path here = console.workingFolder.toAbsolutePath().normalize();
        Path folder = here.resolve(named).normalize();
        if (!Files.isDirectory(folder)) {
            console.report(Problem.error(named, "no such folder"));
            return ExitStatus.ERROR;
        }
        Path any = named.resolve("any.jl");
        Settings settings =
                Projects.builder(arguments, console).build().configurationFor(any).settingsFor(any);
        FileView files = FileStore.ofDisk(console.environment()).view();
        Coverage coverage = CoverageSurvey.of(folder, settings, files);
        if (coverage == null) {
            console.report(Problem.error(named, whyNoPackage(named, folder, settings, files)));
            return ExitStatus.ERROR;
        }
        console.print("json".equals(arguments.value(OUTPUT_FORMAT))
                ? CoverageJson.of(coverage, here)
                : CoverageText.of(coverage, !arguments.has(SUMMARY)));
        for (Path file : coverage.unread()) {
            console.report(Problem.error(file.startsWith(here) ? here.relativize(file) : file,
                    "it has a syntax error or cannot be read, so the counts may be wrong"));
        }
        int status = checkFloors(floors, coverage, console);
        return coverage.unread().isEmpty() ? status : ExitStatus.ERROR;
    }

    private static String whyNoPackage(Path named, Path folder, Settings settings, FileView files) {
        List<String> below = new ArrayList<>();
        for (Path root : CoverageSurvey.packagesBelow(folder, settings, files)) {
            below.add("`" + named.resolve(folder.relativize(root)).normalize() + "`");
        }
        return "it is in no package" + switch (below.size()) {
            case 0 -> ": no Project.toml here or above names a file in `src`";
            case 1 -> ", but holds one. Name its folder: " + below.get(0);
            default -> ", but holds " + below.size() + ". Name one of their folders: "
                    + String.join(", ", below);
        };
    }

    private static Map<Aspect, String> floors(Arguments arguments) throws UsageException {
        List<String> keys = Arrays.stream(Aspect.values()).map(Aspect::key).toList();
        Map<Aspect, String> floors = new EnumMap<>(Aspect.class);
        for (String value : arguments.values(FAIL_UNDER)) {
            int equals = value.indexOf('=');
            String key = equals < 0 ? Aspect.DOCSTRING.key() : value.substring(0, equals);
            Arguments.requireChoice("the kind in --fail-under", key, keys);
            String number = value.substring(equals + 1).replaceFirst("%$", "");
            if (!number.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(number) > 100) {
                throw new UsageException(
                        "--fail-under needs a percentage from 0 to 100, not `" + value + "`");
            }
            floors.put(Aspect.values()[keys.indexOf(key)], number);
        }
        return floors;
    }

    private static int checkFloors(Map<Aspect, String> floors, Coverage coverage, Console console) {
        List<Coverage.Name> all = coverage.all();
        int status = ExitStatus.CLEAN;
        for (Map.Entry<Aspect, String> floor : floors.entrySet()) {
            Aspect aspect = floor.getKey();
            if (Coverage.share(all, aspect) < Double.parseDouble(floor.getValue())) {
                console.printError("The " + aspect.key() + " coverage is "
                        + Coverage.percent(all, aspect) + "%, under " + floor.getValue() + "%.\n");
                status = ExitStatus.FINDINGS;
            }
        }
        return status;
    }
}
