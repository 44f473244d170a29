package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.StringLiteral;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small questions about any node. */
public final class Nodes {
    private Nodes() {}

    public static boolean is(@Nullable Node node, Kind kind) {
        return node != null && node.kind() == kind;
    }

    /** What is left of {@code ((x))} without its parentheses. */
    public static Node unwrap(Node node) {
        Node inner = node;
        while (inner.kind() == Kind.PARENS) {
            Node content = inner.part(0);
            if (content == null) {
                break;
            }
            inner = content;
        }
        return inner;
    }

    /** Whether the node is a bare name: {@code x}, {@code var"x y"}, or an operator as a value. */
    public static boolean isName(@Nullable Node node) {
        Kind kind = node == null ? null : node.kind();
        return kind == Kind.IDENTIFIER || kind == Kind.VAR_NAME || kind == Kind.OPERATOR;
    }

    /** Whether the node is {@code _} or more underscores, which can be assigned but not read. */
    public static boolean isPlaceholder(Node node) {
        SourceText source = node.tree().source();
        int offset = node.start();
        while (offset < node.end() && source.byteAt(offset) == '_') {
            offset++;
        }
        return offset == node.end() && node.kind() == Kind.IDENTIFIER;
    }

    /** The node of the last name in {@code f}, {@code A.f}, {@code A.:(==)} or {@code T{S}}. */
    public static @Nullable Node lastNameNode(@Nullable Node reference) {
        Node node = reference;
        while (node != null) {
            switch (node.kind()) {
                case FIELD -> node = node.lastPart();
                case QUOTE, PARENS, CURLY -> node = node.part(0);
                case IDENTIFIER, OPERATOR, VAR_NAME, MACRO_NAME -> {
                    return node;
                }
                default -> node = null;
            }
        }
        return null;
    }

    /** The name at {@link #lastNameNode}. */
    public static @Nullable String lastName(@Nullable Node reference) {
        Node name = is(reference, Kind.IDENTIFIER) ? reference : lastNameNode(reference);
        return name == null ? null : name.name();
    }

    /** The names in {@code f}, {@code A.B.f} or {@code A.:(==)}; empty for anything else. */
    public static List<String> path(@Nullable Node reference) {
        List<String> names = new ArrayList<>();
        Node node = reference == null ? null : unwrap(reference);
        while (node != null && node.kind() == Kind.FIELD) {
            String name = lastName(node);
            if (name == null) {
                return List.of();
            }
            names.add(name);
            node = node.part(0);
        }
        String first = node == null ? null : node.name();
        if (first == null) {
            return List.of();
        }
        names.add(first);
        Collections.reverse(names);
        return names;
    }

    /** The value of a string with no interpolation; otherwise null. */
    public static @Nullable String stringValue(@Nullable Node node) {
        if (node == null || node.kind() != Kind.STRING) {
            return null;
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.INTERPOLATION) {
                return null;
            }
        }
        return new String(StringLiteral.of(node).value(), StandardCharsets.UTF_8);
    }

    /** The {@code x} of {@code :x}; otherwise null. */
    public static @Nullable String symbolValue(@Nullable Node node) {
        Node quoted = node != null && node.kind() == Kind.QUOTE ? node.part(0) : null;
        return quoted == null ? null : unwrap(quoted).name();
    }

    /** Whether a matrix is joined by {@code ;;} or more, or is {@code [;]}: an {@code ncat}. */
    public static boolean isMultidimensional(Node matrix) {
        FlatTree tree = (FlatTree) matrix.tree();
        int id = FlatTree.idOf(matrix);
        int semicolon = tree.childWithCode(id, Token.SEMICOLON);
        if (semicolon == FlatTree.NONE || tree.has(id, Flag.HORIZONTAL)) {
            return false;
        }
        int before = tree.codeBefore(semicolon);
        return tree.code(semicolon + 1) == Token.SEMICOLON
                || tree.code(before) == Token.OPEN_BRACKET || tree.code(before) == Token.OPEN_BRACE;
    }

    /** Whether {@code inner} lies within the text of {@code outer}. */
    public static boolean contains(@Nullable Node outer, Node inner) {
        return outer != null && outer.start() <= inner.start() && inner.end() <= outer.end();
    }

    /** The nodes from {@code first} to the last part of its parent. */
    static List<Node> partsFrom(@Nullable Node first) {
        List<Node> parts = new ArrayList<>();
        for (Node part = first; part != null; part = part.nextPart()) {
            parts.add(part);
        }
        return parts;
    }
}
