package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.project.Problem;
import dev.julienne.rule.Severity;
import dev.julienne.text.ControlCharacters;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;

/** Workflow commands, which GitHub Actions shows as annotations on the lines. */
final class GithubReporter implements Reporter {
    private final PathNames names;

    GithubReporter(Path workingFolder) {
        names = new PathNames(workingFolder);
    }

    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        String name = nameOf(path);
        for (Item item : items) {
            Severity severity = item.severity();
            Item.InCell cell = item.cell();
            out.append("::").append(severity == Severity.INFO ? "notice" : Palette.nameOf(severity))
                    .append(" file=").append(Escaping.githubProperty(name))
                    .append(",line=").append(cell == null ? item.line() : cell.fileLine())
                    .append(",endLine=").append(cell == null ? item.endLine() : cell.fileLine());
            // GitHub takes columns only within one line.
            if (cell == null && item.line() == item.endLine()) {
                out.append(",col=").append(item.start().column())
                        .append(",endColumn=").append(item.end().column());
            }
            // The log shows only the message, and GitHub keeps few annotations.
            String message = ControlCharacters.masked(name) + item.placeInFile()
                    + ": " + item.message() + " [" + item.rule() + "]"
                    + (item.help() == null ? "" : "\n" + item.help());
            out.append(",title=").append(Escaping.githubProperty(item.rule()))
                    .append("::").append(Escaping.githubMessage(message)).append('\n');
        }
    }

    @Override
    public String footer(List<Problem> errors) {
        StringBuilder out = new StringBuilder();
        for (Problem error : errors) {
            out.append("::error ");
            String place = "";
            if (error.path() != null) {
                String name = nameOf(error.path());
                out.append("file=").append(Escaping.githubProperty(name)).append(',');
                place = ControlCharacters.masked(name)
                        + (error.cell() > 0 ? ":cell " + error.cell() : "")
                        + (error.line() > 0 ? ":" + error.line() + ":" + error.column() : "")
                        + ": ";
            }
            if (error.line() > 0 && error.cell() == 0) {
                out.append("line=").append(error.line());
                out.append(",col=").append(error.column()).append(',');
            }
            out.append("title=julienne::").append(Escaping.githubMessage(place + error.message()));
            out.append('\n');
        }
        return out.toString();
    }

    private String nameOf(Path path) {
        String name = names.fromRoot(path);
        return name != null ? name : PathNames.withSlashes(path);
    }
}
