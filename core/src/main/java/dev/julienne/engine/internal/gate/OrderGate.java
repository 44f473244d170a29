package dev.julienne.engine.internal.gate;

import dev.julienne.rule.Grade;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Import;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds a fix to {@link Grade#ORDER}: each list of imported or public names has the same names and
 * comments as before, and every other byte stays.
 */
final class OrderGate {
    /** The bytes from a list's first name to its last, or to the comment after that. */
    private record ListSpan(int start, int end, List<String> names, List<String> comments) {}

    private OrderGate() {}

    /** Returns null if the change may pass. */
    static Gate.@Nullable Violation check(FlatTree before, FlatTree after) {
        List<ListSpan> olds = listsIn(before);
        List<ListSpan> news = listsIn(after);
        int oldDone = 0;
        int newDone = 0;
        for (int i = 0; i < olds.size() && i < news.size(); i++) {
            ListSpan was = olds.get(i);
            ListSpan now = news.get(i);
            if (!Gate.same(before, oldDone, was.start(), after, newDone, now.start())
                    || !was.names().equals(now.names()) || !was.comments().equals(now.comments())) {
                return violation(before, after, oldDone, newDone);
            }
            oldDone = was.end();
            newDone = now.end();
        }
        boolean restStays = olds.size() == news.size() && Gate.same(before, oldDone,
                before.source().length(), after, newDone, after.source().length());
        return restStays ? null : violation(before, after, oldDone, newDone);
    }

    private static Gate.Violation violation(FlatTree before, FlatTree after, int from, int to) {
        byte[] was = before.source().bytes();
        byte[] now = after.source().bytes();
        int same = Math.max(0, Arrays.mismatch(was, from, was.length, now, to, now.length));
        return new Gate.Violation(
                from + same, "it would change more than the order of names in a list");
    }

    private static List<ListSpan> listsIn(FlatTree tree) {
        List<ListSpan> lists = new ArrayList<>();
        for (int id = tree.tokenCount() + 1; id < tree.rootId(); id++) {
            List<Node> names = switch (tree.kind(id)) {
                case EXPORT, PUBLIC -> tree.node(id).parts();
                case USING, IMPORT -> namesAfterColon(Import.of(tree.node(id)));
                default -> List.of();
            };
            if (names.size() > 1 && !isData(tree, id)
                    && names.stream().allMatch(OrderGate::isPlain)) {
                lists.add(span(names));
            }
        }
        return lists;
    }

    /** None where order matters: modules load in turn, and of two imports as `x` the first wins. */
    private static List<Node> namesAfterColon(@Nullable Import statement) {
        if (statement == null || statement.source() == null) {
            return List.of();
        }
        Map<String, List<String>> pathOfName = new HashMap<>();
        List<Node> names = new ArrayList<>();
        for (Import.Item item : statement.items()) {
            String name = item.name();
            List<String> earlier = name == null ? null : pathOfName.put(name, item.path());
            if (name == null || (earlier != null && !earlier.equals(item.path()))) {
                return List.of();
            }
            names.add(item.node());
        }
        return names;
    }

    private static boolean isPlain(Node name) {
        return name.kind() != Kind.INTERPOLATION;
    }

    private static boolean isData(FlatTree tree, int statement) {
        for (int id = statement; id != FlatTree.NONE; id = tree.parent(id)) {
            Kind kind = tree.kind(id);
            if (kind == Kind.QUOTE || kind == Kind.QUOTE_BLOCK || kind == Kind.STRING) {
                return true;
            }
        }
        return false;
    }

    private static ListSpan span(List<Node> names) {
        Node last = names.get(names.size() - 1);
        int end = last.end();
        Node next = last.nextLeaf();
        while (next != null
                && (next.kind() == Kind.WHITESPACE || next.kind() == Kind.LINE_COMMENT)) {
            end = next.end();
            next = next.nextLeaf();
        }
        List<String> comments = new ArrayList<>();
        for (Node leaf = names.get(0).nextLeaf(); leaf != null && leaf.start() < end;
                leaf = leaf.nextLeaf()) {
            Kind kind = leaf.kind();
            if (kind.isTrivia() && kind != Kind.WHITESPACE && kind != Kind.NEWLINE) {
                comments.add(leaf.text());
            }
        }
        Collections.sort(comments);
        return new ListSpan(names.get(0).start(), end,
                names.stream().map(Node::text).sorted().toList(), comments);
    }
}
