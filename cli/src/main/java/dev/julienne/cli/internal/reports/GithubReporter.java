package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.project.Problem;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;

/** Workflow commands, which GitHub Actions shows as annotations on the lines. */
final class GithubReporter implements Reporter {
    private final Path workingFolder;

    GithubReporter(Path workingFolder) {
        this.workingFolder = workingFolder;
    }

    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        for (Item item : items) {
            Severity severity = item.severity();
            out.append("::").append(severity == Severity.INFO ? "notice" : Palette.nameOf(severity))
                    .append(" file=").append(file(path))
                    .append(",line=").append(item.start().line())
                    .append(",endLine=").append(item.end().line());
            // GitHub takes columns only within one line.
            if (item.start().line() == item.end().line()) {
                out.append(",col=").append(item.start().column())
                        .append(",endColumn=").append(item.end().column());
            }
            out.append(",title=").append(Escaping.githubProperty(item.rule()))
                    .append("::").append(Escaping.githubMessage(item.fullMessage())).append('\n');
        }
    }

    @Override
    public String footer(List<Problem> errors) {
        StringBuilder out = new StringBuilder();
        for (Problem error : errors) {
            out.append("::error ");
            if (error.path() != null) {
                out.append("file=").append(file(error.path())).append(',');
            }
            if (error.line() > 0) {
                out.append("line=").append(error.line());
                out.append(",col=").append(error.column()).append(',');
            }
            out.append("title=julienne::").append(Escaping.githubMessage(error.message()));
            out.append('\n');
        }
        return out.toString();
    }

    private String file(Path path) {
        return Escaping.githubProperty(Reporter.portable(path, workingFolder));
    }
}
