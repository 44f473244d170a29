package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.engine.Settings;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reading;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.ParsedFile;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.scope.ScopeListing;
import dev.julienne.scope.Scopes;
import dev.julienne.store.FileContent;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.ControlCharacters;
import dev.julienne.types.JuliaType;
import dev.julienne.types.Types;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;

/** One run of {@code parse}. A syntax error counts as a finding. */
final class ParseRun implements Runner.Work {
    /** A printed tree is many times the size of its source. */
    private static final long BATCH_BYTES = 1L << 20;

    private final Console console;
    private final Project project;
    private final Inputs inputs;
    private final String form;
    private final boolean printsJson;
    private final FileStore disk = FileStore.ofDisk();
    private int status = ExitStatus.CLEAN;

    ParseRun(Arguments arguments, Console console, Project project, Inputs inputs) {
        this.console = console;
        this.project = project;
        this.inputs = inputs;
        form = arguments.valueOr(ParseCommand.TO, "tree");
        printsJson = "json".equals(arguments.value(ParseCommand.OUTPUT_FORMAT));
    }

    int execute(int jobs) {
        for (Problem problem : inputs.problems) {
            console.report(problem);
            status = problem.isError() ? ExitStatus.ERROR : status;
        }
        new Runner(console, inputs.sources, BATCH_BYTES, this).runAll(jobs);
        return status;
    }

    @Override
    public Printout process(Source source) {
        Printout printout = new Printout(console);
        try {
            describe(source.path, parse(source), printout);
        } catch (CharConversionException e) {
            printout.report(Problem.error(source.path, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            printout.report(
                    Problem.error(source.path, "cannot read it: " + FileContent.causeOf(e)));
        } catch (ConfigurationException e) {
            printout.report(e.problem());
        } catch (RuntimeException | Error e) {
            printout.report(Problem.unexpected(source.path, e));
        }
        if (printsJson && !printout.errors.isEmpty()) {
            Problem error = printout.errors.get(0);
            String place = error.line() == 0
                    ? "" : ",\"line\":" + error.line() + ",\"column\":" + error.column();
            printout.results.append(record(source.path, "error", error.message(), place));
        }
        return printout;
    }

    private ParsedFile parse(Source source) throws IOException, ConfigurationException {
        Dialect dialect = settingsFor(source.path).dialect();
        byte[] content = source.piped != null
                ? source.piped : FileContent.read(console.workingFolder.resolve(source.path));
        return new ParsedFile(source.path, content, dialect);
    }

    private Settings settingsFor(Path path) throws ConfigurationException {
        return project.configurationFor(path).settingsFor(path);
    }

    private static String globalsField(Scopes scopes) {
        StringJoiner names = new StringJoiner(",", ",\"globals\":[", "]");
        for (String name : ScopeListing.globals(scopes)) {
            names.add(Escaping.json(name));
        }
        return names.toString();
    }

    /** The types of locals may be declared in other files of the package. */
    private String listing(Path path, Scopes scopes, SyntaxTree tree)
            throws ConfigurationException {
        Path file = console.workingFolder.resolve(path).toAbsolutePath().normalize();
        Reading reading = new Reading(tree.dialect(), scopes.macros());
        FileView files = disk.with(file, tree.source()).view();
        Types types = Types.of(scopes,
                PackageView.of(file, reading, files, settingsFor(path).definedNames()));
        return ScopeListing.text(scopes, binding -> {
            JuliaType type = binding.isGlobal() ? null : types.typeOf(binding);
            return type != null && type.isKnown() ? type.toString() : "";
        });
    }

    private void describe(Path path, ParsedFile file, Printout printout)
            throws ConfigurationException {
        boolean isValid = file.tree().errors().isEmpty();
        if (!isValid) {
            file.errors().forEach(printout::report);
            printout.tally.filesWithFindings = 1;
        }
        // The tree shows how the parser recovered, but there is no Expr of invalid code.
        if (!isValid && (printsJson || !form.equals("tree"))) {
            return;
        }
        Scopes scopes = form.equals("scopes")
                ? Scopes.of(file.tree(), settingsFor(path).macros()) : null;
        String text = scopes != null ? listing(path, scopes, file.tree())
                : form.equals("expr") ? file.exprText() : file.treeText();
        if (printsJson) {
            printout.results.append(
                    record(path, form, text, scopes == null ? "" : globalsField(scopes)));
            return;
        }
        if (inputs.sources.size() > 1) {
            printout.results.append(
                    console.out.palette.bold(ControlCharacters.masked("# " + path)));
            printout.results.append('\n');
        }
        printout.results.append(console.out.isTerminal ? ControlCharacters.maskedLines(text) : text)
                .append(text.endsWith("\n") ? "" : "\n");
    }

    private static String record(Path path, String key, String value, String more) {
        return "{\"path\":" + Escaping.json(path.toString()) + ",\"" + key + "\":"
                + Escaping.json(value) + more + "}\n";
    }

    @Override
    public void print(Printout printout) {
        console.print(printout.results.toString());
        console.printError(printout.messages.toString());
        if (!printout.errors.isEmpty()) {
            status = Math.max(status, printout.tally.filesWithFindings > 0
                    ? ExitStatus.FINDINGS : ExitStatus.ERROR);
        }
    }
}
