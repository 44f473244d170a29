package dev.julienne.engine.internal.lint;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.rule.NodeRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.TokenNames;
import dev.julienne.view.Nodes;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hands the nodes of a tree to the rules that want them, one kind at a time. It knows the rules by
 * their indices, and serves every file of a run. Immutable.
 */
public final class NodeDispatch {
    private static final Set<Kind> NAMED =
            EnumSet.of(Kind.CALL, Kind.DOT_CALL, Kind.MACRO_CALL, Kind.BINARY, Kind.UNARY);
    private static final int[] NOBODY = {};

    final List<ActiveRule> rules;
    private final Map<Kind, Audience> audiences = new EnumMap<>(Kind.class);

    /** What a rule threw when it was asked for its kinds or its names. */
    private final Map<Integer, Throwable> faults = new HashMap<>();

    /** The rules that want all nodes of one kind, and those that want some names. */
    private static final class Audience {
        int[] ofAll = NOBODY;
        final Map<String, int[]> byName = new HashMap<>();
    }

    public NodeDispatch(List<ActiveRule> rules) {
        this.rules = List.copyOf(rules);
        for (int index = 0; index < rules.size(); index++) {
            try {
                if (rules.get(index).rule instanceof NodeRule rule) {
                    subscribe(index, rule.kinds(), rule.names());
                }
            } catch (RuntimeException | LinkageError thrown) {
                faults.put(index, thrown);
            }
        }
    }

    private void subscribe(int rule, Set<Kind> kinds, Set<String> names) {
        for (Kind kind : kinds) {
            audiences.putIfAbsent(kind, new Audience());
            Audience audience = audiences.get(kind);
            if (names.isEmpty() || !NAMED.contains(kind)) {
                audience.ofAll = with(audience.ofAll, rule);
                continue;
            }
            for (String name : names) {
                audience.byName.put(name, with(audience.byName.getOrDefault(name, NOBODY), rule));
            }
        }
    }

    private static int[] with(int[] indices, int added) {
        int[] longer = Arrays.copyOf(indices, indices.length + 1);
        longer[indices.length] = added;
        return longer;
    }

    /** Takes a run for each of the {@link #rules}. */
    void visit(FlatTree tree, RuleRun[] runs) {
        for (Map.Entry<Integer, Throwable> fault : faults.entrySet()) {
            runs[fault.getKey()].fail(fault.getValue(), 0);
        }
        for (Map.Entry<Kind, Audience> entry : audiences.entrySet()) {
            Kind kind = entry.getKey();
            Audience audience = entry.getValue();
            int[] ids = tree.idsOf(kind);
            for (int i = 0; i < ids.length && audience.ofAll.length > 0; i++) {
                serve(tree.node(ids[i]), audience.ofAll, runs);
            }
            if (ids.length > 0 && !audience.byName.isEmpty()) {
                visitNamed(tree, ids, kind, audience.byName, runs);
            }
        }
    }

    private static void visitNamed(
            FlatTree tree, int[] ids, Kind kind, Map<String, int[]> byName, RuleRun[] runs) {
        TokenNames names = tree.names();
        int[][] byNumber = new int[names.table.size()][];
        for (int id : ids) {
            int[] wanting = NOBODY;
            if (kind == Kind.BINARY || kind == Kind.UNARY) {
                for (int child = tree.firstChild(id); child != NONE;
                        child = tree.nextSibling(child)) {
                    if (tree.has(child, Flag.SYNTAX) && tree.isToken(child)) {
                        wanting = union(wanting, lookUp(names, child, byName, byNumber));
                    }
                }
            } else {
                int callee = tree.firstPart(id);
                wanting = callee != NONE && tree.isToken(callee) && kind != Kind.MACRO_CALL
                        ? lookUp(names, callee, byName, byNumber)
                        : byName.getOrDefault(calleeName(tree, callee, kind), NOBODY);
            }
            if (wanting.length > 0) {
                serve(tree.node(id), wanting, runs);
            }
        }
    }

    /** Hashes each of a file's names only once. */
    private static int[] lookUp(
            TokenNames names, int token, Map<String, int[]> byName, int[][] byNumber) {
        int number = names.at(token);
        if (number == NONE) {
            return NOBODY;
        } else if (byNumber[number] == null) {
            byNumber[number] = byName.getOrDefault(names.table.name(number), NOBODY);
        }
        return byNumber[number];
    }

    private static String calleeName(FlatTree tree, int callee, Kind kind) {
        String name = callee == NONE ? null : Nodes.lastName(tree.node(callee));
        if (name == null) {
            return "";
        }
        // In `@A.m`, the `@` stands before the module.
        return kind == Kind.MACRO_CALL && !name.startsWith("@") ? "@" + name : name;
    }

    /** A chain such as {@code a == b < c} has several operators, but a rule gets it once. */
    private static int[] union(int[] some, int[] more) {
        if (some.length == 0) {
            return more;
        }
        int[] all = some;
        for (int rule : more) {
            boolean isNew = true;
            for (int other : some) {
                isNew &= other != rule;
            }
            all = isNew ? with(all, rule) : all;
        }
        return all;
    }

    private static void serve(Node node, int[] wanting, RuleRun[] runs) {
        for (int rule : wanting) {
            runs[rule].checkNode(node);
        }
    }
}
