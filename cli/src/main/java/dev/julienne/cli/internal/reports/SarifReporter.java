package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** SARIF 2.1.0, with one result to a line. Errors are notifications of the invocation. */
final class SarifReporter implements Reporter {
    /** GitHub takes no longer description. */
    private static final int LONGEST = 1024;

    private final RuleSet rules;
    private final PathNames names;
    private final Path workingFolder;

    SarifReporter(RuleSet rules, Path workingFolder) {
        this.rules = rules;
        names = new PathNames(workingFolder);
        this.workingFolder = workingFolder;
    }

    @Override
    public String header() {
        List<String> descriptors = new ArrayList<>();
        descriptors.add(descriptor(Diagnostic.SYNTAX_ERROR, Severity.ERROR,
                "The file is not valid Julia.", "Julia would refuse to load the file."));
        descriptors.add(descriptor(Item.UNFORMATTED, Severity.ERROR,
                "The file is not formatted.", "Run `julienne fmt` to format it."));
        for (Rule rule : rules.rules()) {
            Documentation page = rule.documentation();
            descriptors.add(
                    descriptor(rule.id(), rule.severity(), page.summary(), page.explanation()));
        }
        return "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\","
                + "\"version\":\"2.1.0\",\"runs\":[{\n\"tool\":{\"driver\":{\"name\":\"Julienne\","
                + "\"version\":" + Escaping.json(Project.version()) + ",\"rules\":[\n"
                + String.join(",\n", descriptors)
                + "\n]}},\n\"columnKind\":\"unicodeCodePoints\",\n\"results\":[\n";
    }

    private static String descriptor(String id, Severity severity, String summary, String help) {
        String full = summary + " " + help.strip().split("\n\n")[0].replace('\n', ' ');
        return "{\"id\":" + Escaping.json(id) + ",\"shortDescription\":" + text(summary)
                + ",\"fullDescription\":" + text(full.length() > LONGEST ? summary : full)
                + ",\"help\":" + text(help)
                + ",\"defaultConfiguration\":{" + level(severity) + "}}";
    }

    @Override
    public boolean showsReplacements() {
        return true;
    }

    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        String separator = "";
        String artifact = artifact(path);
        for (Item item : items) {
            Item.InCell cell = item.cell();
            String region = ",\"region\":" + (cell == null ? region(item.start(), item.end())
                    : "{\"startLine\":" + cell.fileLine() + "}");
            out.append(separator).append("{\"ruleId\":").append(Escaping.json(item.rule()))
                    .append(',').append(level(item.severity())).append(message(item.fullMessage()))
                    .append(locations(artifact, region)).append(fixes(artifact, item))
                    .append(baselineMarks(item)).append(cell == null ? "" : properties(cell, item))
                    .append('}');
            separator = separator();
        }
    }

    @Override
    public boolean showsBaselined() {
        return true;
    }

    private static String baselineMarks(Item item) {
        return switch (item.baselineState()) {
            case NO_BASELINE -> "";
            case NEW -> ",\"baselineState\":\"new\",\"suppressions\":[]";
            case RECORDED -> ",\"baselineState\":\"unchanged\",\"suppressions\":[{\"kind\":"
                    + "\"external\",\"justification\":\"It is in the baseline.\"}]";
        };
    }

    private static String properties(Item.InCell cell, Item item) {
        return ",\"properties\":{\"cell\":" + cell.number() + ",\"line\":" + cell.line()
                + ",\"column\":" + item.start().column() + "}";
    }

    @Override
    public String separator() {
        return ",\n";
    }

    @Override
    public String footer(List<Problem> errors) {
        List<String> notifications = new ArrayList<>();
        for (Problem error : errors) {
            String region = error.line() == 0 || error.cell() > 0 ? ""
                    : ",\"region\":{\"startLine\":" + error.line()
                    + ",\"startColumn\":" + error.column() + "}";
            notifications.add("{" + level(error.severity()) + message(Reporter.messageOf(error))
                    + (error.path() == null ? "" : locations(artifact(error.path()), region))
                    + "}");
        }
        return "\n],\n\"invocations\":[{\"executionSuccessful\":" + errors.isEmpty()
                + ",\"toolExecutionNotifications\":[" + String.join(",\n", notifications)
                + "]}]\n}]}\n";
    }

    private static String level(Severity severity) {
        return "\"level\":\"" + (severity == Severity.INFO ? "note" : Palette.nameOf(severity))
                + "\"";
    }

    private static String region(Item.Position start, Item.Position end) {
        return "{\"startLine\":" + start.line() + ",\"startColumn\":" + start.column()
                + ",\"endLine\":" + end.line() + ",\"endColumn\":" + end.column() + "}";
    }

    private static String fixes(String artifact, Item item) {
        if (item.replacements().isEmpty()) {
            return "";
        }
        List<String> replacements = new ArrayList<>();
        for (Replacement edit : item.replacements()) {
            replacements.add("{\"deletedRegion\":" + region(edit.start(), edit.end())
                    + ",\"insertedContent\":{\"text\":" + Escaping.json(edit.text()) + "}}");
        }
        String title =
                item.help() + (item.fixGrade() == Grade.UNSAFE ? " (may change the meaning)" : "");
        return ",\"fixes\":[{\"description\":" + text(withoutLinks(title))
                + ",\"artifactChanges\":[{" + artifact
                + ",\"replacements\":[" + String.join(",", replacements) + "]}]}]";
    }

    private static String message(String text) {
        return ",\"message\":" + text(withoutLinks(text));
    }

    /** In a message, SARIF reads {@code [text](target)} as a link, as Julia's docstrings do. */
    private static String withoutLinks(String text) {
        return text.contains("](") ? text.replace("[", "\\[").replace("]", "\\]") : text;
    }

    /** A single brace would open a placeholder, as in {@code NTuple{0}}. */
    private static String text(String text) {
        return "{\"text\":" + Escaping.json(text.replace("{", "{{").replace("}", "}}")) + "}";
    }

    private static String locations(String artifact, String region) {
        return ",\"locations\":[{\"physicalLocation\":{" + artifact + region + "}}]";
    }

    private String artifact(Path path) {
        String name = names.fromRoot(path);
        String uri = name != null ? Escaping.uri(name)
                : workingFolder.resolve(path).normalize().toUri().toASCIIString();
        return "\"artifactLocation\":{\"uri\":" + Escaping.json(uri) + "}";
    }
}
