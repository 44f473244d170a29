package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code f(x; k = v)} or {@code f.(x)}. */
public final class Call {
    private final Node node;
    private final Node callee;

    /**
     * A keyword argument.
     *
     * @param name the node of its name; null for {@code options...} and {@code :k => v}
     * @param value for the short forms {@code f(; k)} and {@code f(; a.k)}, the whole argument
     */
    public record Keyword(@Nullable Node name, Node value) {}

    private Call(Node node, Node callee) {
        this.node = node;
        this.callee = callee;
    }

    public static @Nullable Call of(@Nullable Node node) {
        if (node == null || (node.kind() != Kind.CALL && node.kind() != Kind.DOT_CALL)) {
            return null;
        }
        Node callee = node.part(0);
        return callee == null ? null : new Call(node, callee);
    }

    /** Whether a part of a call, tuple or index is {@code k = v}, which assigns nothing. */
    public static boolean isKeyword(Node argument) {
        return ((FlatTree) argument.tree()).isPlainAssignment(FlatTree.idOf(argument));
    }

    public Node node() {
        return node;
    }

    public Node callee() {
        return callee;
    }

    /** The callee's name without its module or type parameters; null if it is computed. */
    public @Nullable String name() {
        return Nodes.lastName(callee);
    }

    /** Whether this calls the function by its bare name. */
    public boolean calls(String function) {
        return callee.is(function);
    }

    public boolean isBroadcast() {
        return node.kind() == Kind.DOT_CALL;
    }

    /** The {@link Kind#DO} whose closure goes before the {@link #arguments}, if there is one. */
    public @Nullable Node doBlock() {
        Node parent = node.parent();
        return parent != null && parent.kind() == Kind.DO && node.equals(parent.part(0))
                ? parent : null;
    }

    /** The positional arguments between the parentheses. */
    public List<Node> arguments() {
        List<Node> arguments = new ArrayList<>();
        for (Node part = callee.nextPart(); part != null; part = part.nextPart()) {
            if (part.kind() != Kind.PARAMETERS && !isKeyword(part)) {
                arguments.add(part);
            }
        }
        return arguments;
    }

    /** The keyword arguments, before and after the semicolon. */
    public List<Keyword> keywords() {
        return keywordsFrom(callee.nextPart());
    }

    /** The named fields of a {@link Kind#TUPLE}, which are spelled as keywords are. */
    public static List<Keyword> fieldsOf(Node tuple) {
        return keywordsFrom(tuple.part(0));
    }

    private static List<Keyword> keywordsFrom(@Nullable Node first) {
        List<Keyword> keywords = new ArrayList<>();
        for (Node part = first; part != null; part = part.nextPart()) {
            if (part.kind() == Kind.PARAMETERS) {
                for (Node item = part.part(0); item != null; item = item.nextPart()) {
                    keywords.add(keyword(item));
                }
            } else if (isKeyword(part)) {
                keywords.add(keyword(part));
            }
        }
        return keywords;
    }

    /** Reads {@code k = v}, {@code k} or {@code a.k} as a keyword. */
    public static Keyword keyword(Node item) {
        Assignment pair = Assignment.of(item);
        if (pair != null && pair.isPlain()) {
            return new Keyword(Nodes.isName(pair.target()) ? pair.target() : null, pair.value());
        }
        boolean named = Nodes.isName(item) || item.kind() == Kind.FIELD;
        return new Keyword(named ? Nodes.lastNameNode(item) : null, item);
    }
}
