package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One argument as a signature declares it.
 *
 * @param node all of it, with any type, default and macro
 * @param pattern a name, a tuple to destructure, or something {@linkplain #isOpaque opaque}; null
 *     for {@code ::T}
 * @param isSplat whether it is followed by {@code ...}
 */
public record Parameter(Node node, @Nullable Node pattern, @Nullable Node type,
        @Nullable Node defaultValue, boolean isSplat) {
    private static final Set<String> ANNOTATIONS = Set.of("@nospecialize", "@specialize");

    public static Parameter of(Node node) {
        if (node.kind() == Kind.IDENTIFIER) {
            return new Parameter(node, node, null, null, false);
        }
        Node type = null;
        Node defaultValue = null;
        boolean isSplat = false;
        Node pattern = node;
        while (pattern != null) {
            Node inner = pattern.part(0);
            switch (pattern.kind()) {
                case ASSIGNMENT -> defaultValue = pattern.part(1);
                case SPLAT -> isSplat = true;
                case PARENS -> { }
                case TYPED -> {
                    type = pattern.lastPart();
                    inner = pattern.part(1) == null ? null : inner;
                }
                default -> {
                    inner = annotated(pattern);
                    if (inner == null) {
                        return new Parameter(node, pattern, type, defaultValue, isSplat);
                    }
                }
            }
            pattern = inner;
        }
        return new Parameter(node, null, type, defaultValue, isSplat);
    }

    private static @Nullable Node annotated(Node node) {
        MacroCall call = MacroCall.of(node);
        return call != null && ANNOTATIONS.contains(call.name()) ? node.part(1) : null;
    }

    /** The node of its name, which may be {@code _}; null if it has none or is destructured. */
    public @Nullable Node nameNode() {
        return Nodes.isName(pattern) ? pattern : null;
    }

    public @Nullable String name() {
        return pattern == null ? null : pattern.name();
    }

    /** The names that it binds. */
    public List<Node> names() {
        return Assignment.namesIn(pattern);
    }

    /** Whether it is an interpolation, a macro call or a value, which may stand for anything. */
    public boolean isOpaque() {
        return pattern != null && !Nodes.isName(pattern) && pattern.kind() != Kind.TUPLE;
    }

    /** Whether it takes any number of arguments, by {@code ...} or as a {@code Vararg}. */
    public boolean isVariadic() {
        Node head = type;
        while (head != null && (head.kind() == Kind.WHERE || head.kind() == Kind.PARENS)) {
            head = head.part(0);
        }
        return isSplat || (head != null && "Vararg".equals(Nodes.lastName(head)));
    }
}
