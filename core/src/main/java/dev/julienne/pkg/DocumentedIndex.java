package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The declarations of one file that have a docstring, by their place. */
final class DocumentedIndex {
    private final NavigableMap<Integer, Located<Declaration>> byStart = new TreeMap<>();

    DocumentedIndex(List<Located<Declaration>> declarations) {
        for (Located<Declaration> located : declarations) {
            if (located.entry().isDocumented()) {
                byStart.putIfAbsent(located.entry().place().start(), located);
            }
        }
    }

    @Nullable Located<Declaration> firstIn(Node node) {
        Map.Entry<Integer, Located<Declaration>> first = byStart.ceilingEntry(node.start());
        return first == null || first.getKey() >= node.end() ? null : first.getValue();
    }
}
