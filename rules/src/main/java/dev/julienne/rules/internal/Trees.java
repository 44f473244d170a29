package dev.julienne.rules.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about statements and leaves, which {@link Nodes} does not answer. */
public final class Trees {
    private Trees() {}

    /** Whether the node is a statement of a block or of the file. */
    public static boolean isStatement(Node node) {
        Node parent = node.parent();
        return Nodes.is(parent, Kind.BLOCK) || Nodes.is(parent, Kind.SOURCE_FILE);
    }

    /** The last leaf before the node that is not trivia. */
    public static @Nullable Node codeBefore(Node node) {
        Node leaf = node.previousLeaf();
        while (leaf != null && leaf.kind().isTrivia()) {
            leaf = leaf.previousLeaf();
        }
        return leaf;
    }

    /** The first leaf after the node that is not trivia. */
    public static @Nullable Node codeAfter(Node node) {
        Node leaf = node.nextLeaf();
        while (leaf != null && leaf.kind().isTrivia()) {
            leaf = leaf.nextLeaf();
        }
        return leaf;
    }

    /** The innermost statement that holds the node. */
    public static Node statementOf(Node node) {
        Node statement = node;
        Node parent = node.parent();
        while (parent != null && !isStatement(statement)) {
            statement = parent;
            parent = parent.parent();
        }
        return statement;
    }

    /** The whole {@code a.b.c} around a part of it; the node itself if it is in no such path. */
    public static Node pathAround(Node node) {
        Node path = node;
        for (Node outer = node.parent(); outer != null && outer.kind() == Kind.FIELD;
                outer = outer.parent()) {
            path = outer;
        }
        return path;
    }

    /** The call, with no dot, whose callee is the node; null if there is none. */
    public static @Nullable Node callOf(Node callee) {
        Node call = callee.parent();
        return call != null && call.kind() == Kind.CALL && callee.equals(call.part(0)) ? call
                : null;
    }

    /** Whether a leaf within the node has this name or is this keyword. */
    public static boolean mentions(Node node, String name) {
        Node before = node.previousLeaf();
        Node leaf = before == null ? node.tree().leaves().get(0) : before.nextLeaf();
        for (; leaf != null && leaf.start() < node.end(); leaf = leaf.nextLeaf()) {
            String spelled = leaf.name();
            if (spelled != null ? spelled.equals(name) : leaf.is(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a comment stands between two nodes. */
    public static boolean hasCommentBetween(Node first, Node second) {
        Node leaf = first.nextLeaf();
        for (; leaf != null && leaf.start() < second.start(); leaf = leaf.nextLeaf()) {
            if (leaf.kind().isTrivia() && leaf.kind() != Kind.WHITESPACE
                    && leaf.kind() != Kind.NEWLINE) {
                return true;
            }
        }
        return false;
    }

    /**
     * The statements that run when a file or a module's block is loaded, in source order: its own,
     * and those within its blocks, branches and loops, without their docstrings.
     */
    public static List<Node> topLevelStatements(Node block) {
        List<Node> statements = new ArrayList<>();
        collectStatements(block, statements);
        return statements;
    }

    private static void collectStatements(Node parent, List<Node> statements) {
        for (Node part = parent.part(0); part != null; part = part.nextPart()) {
            switch (part.kind()) {
                case STATEMENTS, BLOCK, DOCUMENTED, BEGIN, IF, ELSEIF, ELSE, LET, FOR, TRY, BINARY,
                        TYPEGROUP -> collectStatements(part, statements);
                case MACRO_CALL -> {
                    statements.add(part);
                    collectStatements(part, statements);
                }
                default -> statements.add(part);
            }
        }
    }
}
