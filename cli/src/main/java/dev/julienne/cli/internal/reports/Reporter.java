package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.Problem;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;

/** One output format. */
public interface Reporter {
    /** What opens the output. */
    default String header() {
        return "";
    }

    /** Writes one file's findings, of which there is at least one. Any thread may call it. */
    void render(Path path, SourceText text, List<Item> items, StringBuilder out);

    /** Whether it prints the edits of fixes, which are costly to vet. */
    default boolean showsReplacements() {
        return false;
    }

    /** Whether it prints the findings that a baseline hides, with a mark. */
    default boolean showsBaselined() {
        return false;
    }

    /** What stands between two files' findings. */
    default String separator() {
        return "";
    }

    /** What closes the output. The errors have been printed on standard error already. */
    default String footer(List<Problem> errors) {
        return "";
    }

    /** An error's message for a form whose places cannot name a cell. */
    static String messageOf(Problem error) {
        return (error.cell() == 0 ? "" : Item.cellPrefix(error.cell(), error.line()))
                + error.message();
    }

    static Reporter named(String format, Palette palette, RuleSet rules, Path workingFolder) {
        return switch (format) {
            case "json" -> new JsonReporter();
            case "github" -> new GithubReporter(workingFolder);
            case "sarif" -> new SarifReporter(rules, workingFolder);
            case "checkstyle" -> new CheckstyleReporter();
            default -> new TextReporter(palette, format.equals("text"));
        };
    }
}
