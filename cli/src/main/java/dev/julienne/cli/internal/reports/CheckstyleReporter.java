package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.project.Problem;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;

/** The XML of Checkstyle, which many CI servers read. */
final class CheckstyleReporter implements Reporter {
    @Override
    public String header() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<checkstyle version=\"4.3\">\n";
    }

    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        out.append(open(path));
        for (Item item : items) {
            Item.InCell cell = item.cell();
            out.append(error(cell == null ? item.line() : cell.fileLine(),
                    cell == null ? item.start().column() : 1, item.severity(),
                    item.messageWithCell(), "julienne." + item.rule()));
        }
        out.append("  </file>\n");
    }

    @Override
    public String footer(List<Problem> errors) {
        StringBuilder out = new StringBuilder();
        for (Problem error : errors) {
            if (error.path() != null) {
                out.append(open(error.path()));
                out.append(error.cell() > 0
                        ? error(1, 1, error.severity(), Reporter.messageOf(error), "julienne")
                        : error(Math.max(1, error.line()), Math.max(1, error.column()),
                                error.severity(), error.message(), "julienne"));
                out.append("  </file>\n");
            }
        }
        return out.append("</checkstyle>\n").toString();
    }

    private static String open(Path path) {
        return "  <file name=" + Escaping.xml(path.toString()) + ">\n";
    }

    private static String error(
            int line, int column, Severity severity, String message, String source) {
        return "    <error line=\"" + line + "\" column=\"" + column + "\" severity=\""
                + Palette.nameOf(severity) + "\" message=" + Escaping.xml(message)
                + " source=" + Escaping.xml(source) + "/>\n";
    }
}
