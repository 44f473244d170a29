package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.rule.Grade;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object for each finding. */
final class JsonReporter implements Reporter {
    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        String name = Escaping.json(path.toString());
        for (Item item : items) {
            Grade grade = item.fixGrade();
            out.append("{\"path\":").append(name)
                    .append(item.cell() == null ? "" : ",\"cell\":" + item.cell().number())
                    .append(",\"line\":").append(item.line())
                    .append(",\"column\":").append(item.start().column())
                    .append(",\"end_line\":").append(item.endLine())
                    .append(",\"end_column\":").append(item.end().column())
                    .append(",\"rule\":").append(Escaping.json(item.rule()))
                    .append(",\"severity\":").append(orNull(Palette.nameOf(item.severity())))
                    .append(",\"message\":").append(Escaping.json(item.message()))
                    .append(",\"help\":").append(orNull(item.help()))
                    .append(",\"fix\":")
                    .append(orNull(grade == null ? null : grade.name().toLowerCase(Locale.ROOT)))
                    .append("}\n");
        }
    }

    private static String orNull(@Nullable String text) {
        return text == null ? "null" : Escaping.json(text);
    }
}
