package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method in its long or short form, a macro, a lambda or a {@code do} block.
 *
 * @param body a block, or the value of a short form; null for {@code function f end}
 */
public record FunctionDefinition(Node node, Signature signature, @Nullable Node body) {
    /** The kinds that {@link #of} takes. */
    public static Set<Kind> kinds() {
        return EnumSet.of(Kind.FUNCTION, Kind.SHORT_FUNCTION, Kind.MACRO, Kind.LAMBDA, Kind.DO);
    }

    public static @Nullable FunctionDefinition of(@Nullable Node node) {
        Node head = node == null ? null : node.part(0);
        if (node == null || head == null) {
            return null;
        }
        return switch (node.kind()) {
            case FUNCTION -> new FunctionDefinition(node, head.nextPart() != null
                    && isAnonymous(head) ? Signature.ofClosure(head) : Signature.of(head),
                    head.nextPart());
            case SHORT_FUNCTION, MACRO ->
                    new FunctionDefinition(node, Signature.of(head), head.nextPart());
            case LAMBDA -> new FunctionDefinition(node, Signature.ofClosure(head), head.nextPart());
            case DO -> new FunctionDefinition(node, Signature.ofDoBlock(node),
                    head.nextPart() == null ? null : node.lastPart());
            default -> null;
        };
    }

    private static boolean isAnonymous(Node head) {
        Node core = head;
        while (Nodes.is(core, Kind.WHERE) || Nodes.is(core, Kind.TYPED)) {
            core = Objects.requireNonNull(core).part(0);
        }
        return Nodes.is(core, Kind.TUPLE) || Nodes.is(core, Kind.PAREN_BLOCK);
    }

    public boolean isMacro() {
        return node.kind() == Kind.MACRO;
    }

    /** Whether it is a value with no name: a lambda, a {@code do} block, {@code function (x)}. */
    public boolean isAnonymous() {
        return signature.callee() == null;
    }

    /** Without a module, and with a macro's {@code @}; null if it is computed or absent. */
    public @Nullable String name() {
        String name = signature.name();
        return name != null && isMacro() ? "@" + name : name;
    }

    /** The statements of its body, which for a short form may be just its value. */
    public List<Node> statements() {
        Node block = Nodes.is(body, Kind.BEGIN) ? Objects.requireNonNull(body).part(0) : body;
        if (block == null) {
            return List.of();
        }
        return block.kind() == Kind.BLOCK || block.kind() == Kind.PAREN_BLOCK
                ? block.parts() : List.of(block);
    }
}
