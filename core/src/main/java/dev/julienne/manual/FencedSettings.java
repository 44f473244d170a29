package dev.julienne.manual;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.docs.Page;
import dev.julienne.outline.Place;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Assignment;
import java.util.ArrayList;
import java.util.List;

/** The assignments in an {@code @meta} or {@code @autodocs} block, with their places. */
final class FencedSettings {
    final List<Assignment> assignments = new ArrayList<>();
    /** Whether Documenter surely expands the block, and it parses. */
    final boolean isSure;

    private final Block block;
    private final Page page;
    private final SourceText source;

    FencedSettings(Block block, Page page, SourceText source) {
        this.block = block;
        this.page = page;
        this.source = source;
        SyntaxTree tree = SyntaxTree.parse(block.content());
        for (Node statement : tree.root().parts()) {
            for (Node part : statement.kind() == Kind.STATEMENTS
                    ? statement.parts() : List.of(statement)) {
                Assignment setting = Assignment.of(part);
                if (setting != null) {
                    assignments.add(setting);
                }
            }
        }
        isSure = block.parent() == null && tree.errors().isEmpty();
    }

    /** That of the opening fence. */
    Place fence() {
        int start = page.sourceStart(block.start());
        int line = source.lineOf(start);
        return new Place(start, source.lineEnd(line), line);
    }

    Place placeOf(Node node) {
        int start = offsetOf(node.tree().source(), node.start());
        return new Place(start, offsetOf(node.tree().source(), node.end()), source.lineOf(start));
    }

    private int offsetOf(SourceText code, int offset) {
        int number = Math.min(code.lineOf(offset), block.lines().size());
        Line line = block.lines().get(number - 1);
        int column = code.slice(code.lineStart(number), offset).length();
        return page.sourceStart(line.start() + Math.min(column, line.text().length()));
    }
}
