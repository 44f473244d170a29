package dev.julienne.manual;

import dev.julienne.outline.Place;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code pages} of {@code makedocs}. */
final class PageList {
    /** Bounds the nesting, as a variable may hold itself. */
    private static final int MOST_LEVELS = 12;

    /** A page's path from the source folder, and where a script gives it. */
    record ListedPage(String path, Path script, Place place) {}

    final List<ListedPage> pages = new ArrayList<>();
    /** The qualified names in those parts that are code. */
    final List<List<String>> names = new ArrayList<>();
    /** Whether a part is code, or {@code pages} is not given, so that there may be more. */
    boolean isOpen;

    void read(Node list, ScriptCode code) {
        read(list, code, new HashSet<>(), 0);
    }

    private void read(Node expression, ScriptCode code, Set<Node> seen, int level) {
        Node node = code.valueOf(expression);
        if (!seen.add(node)) {
            return;
        }
        String path = code.pathOf(node);
        List<Node> entries = path != null || level > MOST_LEVELS ? null : entriesOf(node);
        if (path != null) {
            pages.add(new ListedPage(path, code.fileOf(node), Place.of(node)));
        } else if (entries == null) {
            isOpen = true;
            addNames(node);
        } else {
            for (Node entry : entries) {
                read(entry, code, seen, level + 1);
            }
        }
    }

    private void addNames(Node code) {
        List<String> path = Nodes.path(code);
        if (path.isEmpty()) {
            code.parts().forEach(this::addNames);
        } else if (path.size() > 1) {
            names.add(path);
        }
    }

    /** Those of {@code [a, b]}, {@code Any[a]}, {@code "Title" => a} or {@code hide(a, b)}. */
    private static @Nullable List<Node> entriesOf(Node node) {
        List<Node> parts = node.parts();
        Node operator = node.operator();
        Call call = Call.of(node);
        return switch (node.kind()) {
            case VECTOR, MATRIX, SPLAT -> parts;
            case INDEX, TYPED_MATRIX -> parts.get(0).is("Any") ? parts.subList(1, parts.size())
                    : null;
            case BINARY -> operator != null && operator.is("=>")
                    ? parts.subList(parts.size() - 1, parts.size()) : null;
            default -> call != null && "hide".equals(call.name()) ? call.arguments() : null;
        };
    }
}
