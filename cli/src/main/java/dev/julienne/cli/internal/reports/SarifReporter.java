package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Rule;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** SARIF 2.1.0, with one result to a line. Errors are notifications of the invocation. */
final class SarifReporter implements Reporter {
    private final RuleSet rules;
    private final Path workingFolder;

    SarifReporter(RuleSet rules, Path workingFolder) {
        this.rules = rules;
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
        return "{\"id\":" + Escaping.json(id)
                + ",\"shortDescription\":{\"text\":" + Escaping.json(summary)
                + "},\"help\":{\"text\":" + Escaping.json(help)
                + "},\"defaultConfiguration\":{" + level(severity) + "}}";
    }

    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        String separator = "";
        for (Item item : items) {
            String region = ",\"region\":{\"startLine\":" + item.start().line()
                    + ",\"startColumn\":" + item.start().column()
                    + ",\"endLine\":" + item.end().line()
                    + ",\"endColumn\":" + item.end().column() + "}";
            out.append(separator).append("{\"ruleId\":").append(Escaping.json(item.rule()))
                    .append(',').append(level(item.severity())).append(message(item.fullMessage()))
                    .append(locations(path, region)).append('}');
            separator = separator();
        }
    }

    @Override
    public String separator() {
        return ",\n";
    }

    @Override
    public String footer(List<Problem> errors) {
        List<String> notifications = new ArrayList<>();
        for (Problem error : errors) {
            String region = error.line() == 0 ? "" : ",\"region\":{\"startLine\":" + error.line()
                    + ",\"startColumn\":" + error.column() + "}";
            notifications.add("{" + level(error.severity()) + message(error.message())
                    + (error.path() == null ? "" : locations(error.path(), region)) + "}");
        }
        return "\n],\n\"invocations\":[{\"executionSuccessful\":" + errors.isEmpty()
                + ",\"toolExecutionNotifications\":[" + String.join(",\n", notifications)
                + "]}]\n}]}\n";
    }

    private static String level(Severity severity) {
        return "\"level\":\"" + (severity == Severity.INFO ? "note" : Palette.nameOf(severity))
                + "\"";
    }

    /** In a message, SARIF reads {@code [text](target)} as a link, as Julia's docstrings do. */
    private static String message(String text) {
        String plain = text.contains("](") ? text.replace("[", "\\[").replace("]", "\\]") : text;
        return ",\"message\":{\"text\":" + Escaping.json(plain) + "}";
    }

    private String locations(Path path, String region) {
        String uri = path.isAbsolute() && !path.normalize().startsWith(workingFolder)
                ? path.normalize().toUri().toASCIIString()
                : Escaping.uri(Reporter.portable(path, workingFolder));
        return ",\"locations\":[{\"physicalLocation\":{\"artifactLocation\":{\"uri\":"
                + Escaping.json(uri) + "}" + region + "}}]";
    }
}
