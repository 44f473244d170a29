package dev.julienne.rules.imports;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Import;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts {@code using} and {@code import} statements that stand directly below each other. */
final class AdjacentImports {
    private AdjacentImports() {}

    /** Does nothing unless the statement is the first of its group. */
    static void checkFrom(Node first, RuleContext context) {
        SourceText source = context.source();
        if (!hasOwnLines(first, source) || followsImport(first, source)) {
            return;
        }
        List<ListedName> group = new ArrayList<>();
        Node statement = first;
        while (statement != null) {
            group.add(ListedName.of(statement, firstPath(statement)));
            statement = importBelow(statement, source);
        }
        int misplaced = ListedName.firstMisplaced(group);
        if (misplaced < 0) {
            return;
        }
        List<ListedName> sorted = new ArrayList<>(group);
        sorted.sort(ListedName.ORDER);
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            Node old = group.get(i).node();
            Node moved = sorted.get(i).node();
            edits.add(new Edit(old.start(), Lines.end(source, old.end()),
                    source.slice(moved.start(), Lines.end(source, moved.end()))));
        }
        Node late = group.get(misplaced).node();
        context.report(Finding.at(late.start(), Lines.endOfFirst(late),
                        "this statement should come before the one above it")
                .withFix(Fix.of(Grade.UNSAFE, "Sort the statements", edits)));
    }

    /** The path that it will start with once its own list is sorted. */
    private static Import.Item firstPath(Node node) {
        Import statement = Objects.requireNonNull(Import.of(node));
        Import.Item source = statement.source();
        return source != null ? source : Collections.min(statement.items(),
                Comparator.comparing(item -> ListedName.of(node, item), ListedName.ORDER));
    }

    private static boolean followsImport(Node statement, SourceText source) {
        Node above = Trees.codeBefore(statement);
        while (above != null && !Objects.equals(above.parent(), statement.parent())) {
            above = above.parent();
        }
        return above != null && hasOwnLines(above, source)
                && statement.equals(importBelow(above, source));
    }

    private static @Nullable Node importBelow(Node statement, SourceText source) {
        Node next = statement.nextPart();
        return next != null && hasOwnLines(next, source)
                && source.lineOf(next.start()) == source.lineOf(statement.end()) + 1 ? next : null;
    }

    /** Whether it is an import that shares its lines with nothing but a comment at their end. */
    private static boolean hasOwnLines(Node node, SourceText source) {
        Import statement = Import.of(node);
        return statement != null && !statement.items().isEmpty() && Trees.isStatement(node)
                && Lines.indentBefore(source, node.start()) != null
                && Lines.endsLine(source, node.end());
    }
}
