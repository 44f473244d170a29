package dev.julienne.rules.names;

import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Import;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits {@code using} and {@code import} statements. */
final class ImportEdits {
    private ImportEdits() {}

    /** Null if a comment would be lost, or the statement cannot go. */
    static @Nullable Fix removing(Import statement, List<Import.Item> gone, RuleContext context) {
        Node node = statement.node();
        List<Import.Item> items = statement.items();
        List<Edit> edits = new ArrayList<>();
        if (gone.size() == items.size()) {
            SourceText source = context.source();
            int first = source.lineOf(node.start());
            int last = source.lineOf(node.end());
            if (last == source.lineCount()
                    || !source.slice(source.lineStart(first), source.lineEnd(last)).strip()
                            .equals(node.text())
                    || !Nodes.is(node.parent(), Kind.BLOCK)
                            && !Nodes.is(node.parent(), Kind.SOURCE_FILE)) {
                return null;
            }
            edits.add(new Edit(source.lineStart(first), source.lineStart(last + 1), ""));
        } else {
            boolean isAfterKept = false;
            for (int i = 0; i < items.size(); i++) {
                Node item = items.get(i).node();
                if (!gone.contains(items.get(i))) {
                    isAfterKept = true;
                } else if (isAfterKept) {
                    edits.add(new Edit(items.get(i - 1).node().end(), item.end(), ""));
                } else {
                    edits.add(new Edit(item.start(), items.get(i + 1).node().start(), ""));
                }
            }
        }
        return node.text().contains("#") ? null : Fix.of(Grade.UNSAFE, "Remove the import", edits);
    }
}
