package dev.julienne.engine.internal.lint;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.rule.NodeRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands the nodes of a tree to the rules that want them, one kind at a time. */
final class NodeDispatch {
    private static final Set<Kind> NAMED =
            EnumSet.of(Kind.CALL, Kind.DOT_CALL, Kind.MACRO_CALL, Kind.BINARY, Kind.UNARY);

    private final FlatTree tree;

    private NodeDispatch(FlatTree tree) {
        this.tree = tree;
    }

    static void visit(FlatTree tree, List<RuleRun> runs) {
        Map<Kind, List<RuleRun>> wanting = new EnumMap<>(Kind.class);
        for (RuleRun run : runs) {
            if (run.rule() instanceof NodeRule) {
                for (Kind kind : run.kinds()) {
                    wanting.computeIfAbsent(kind, it -> new ArrayList<>()).add(run);
                }
            }
        }
        NodeDispatch dispatch = new NodeDispatch(tree);
        for (Map.Entry<Kind, List<RuleRun>> entry : wanting.entrySet()) {
            dispatch.visit(entry.getKey(), entry.getValue());
        }
    }

    private void visit(Kind kind, List<RuleRun> runs) {
        int[] ids = tree.idsOf(kind);
        if (ids.length == 0) {
            return;
        }
        List<RuleRun> ofAll = new ArrayList<>();
        Map<String, List<RuleRun>> byName = new HashMap<>();
        for (RuleRun run : runs) {
            Set<String> names = NAMED.contains(kind) ? run.names() : Set.of();
            if (names.isEmpty()) {
                ofAll.add(run);
            }
            for (String name : names) {
                byName.computeIfAbsent(name, it -> new ArrayList<>()).add(run);
            }
        }
        if (!ofAll.isEmpty()) {
            visitAll(ids, ofAll.toArray(new RuleRun[0]));
        }
        if (!byName.isEmpty()) {
            visitNamed(ids, kind == Kind.BINARY || kind == Kind.UNARY, byName);
        }
    }

    private void visitAll(int[] ids, RuleRun[] runs) {
        for (int id : ids) {
            Node node = tree.node(id);
            for (RuleRun run : runs) {
                run.checkNode(node);
            }
        }
    }

    private void visitNamed(int[] ids, boolean areOperations, Map<String, List<RuleRun>> byName) {
        List<RuleRun> served = new ArrayList<>();
        for (int id : ids) {
            if (!areOperations) {
                serve(id, byName.get(calleeOf(id)), served);
            }
            for (int child = areOperations ? tree.firstChild(id) : NONE; child != NONE;
                    child = tree.nextSibling(child)) {
                if (tree.has(child, Flag.SYNTAX)) {
                    serve(id, byName.get(Names.of(tree, child)), served);
                }
            }
            if (!served.isEmpty()) {
                served.clear();
            }
        }
    }

    private @Nullable String calleeOf(int call) {
        int callee = tree.firstPart(call);
        if (callee == NONE) {
            return null;
        }
        String name = tree.isToken(callee)
                ? Names.of(tree, callee) : Nodes.lastName(tree.node(callee));
        // In `@A.m`, the `@` stands before the module.
        boolean lacksAt = name != null && tree.kind(call) == Kind.MACRO_CALL
                && !name.startsWith("@");
        return lacksAt ? "@" + name : name;
    }

    /** A chain such as {@code a == b == c} has several operators, but is served once. */
    private void serve(int id, @Nullable List<RuleRun> runs, List<RuleRun> served) {
        for (int i = 0; runs != null && i < runs.size(); i++) {
            RuleRun run = runs.get(i);
            if (!served.contains(run)) {
                served.add(run);
                run.checkNode(tree.node(id));
            }
        }
    }
}
