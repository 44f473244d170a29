package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @m a b}, {@code @m(a, b)}, {@code A.@m a} or {@code @A.m a}. */
public final class MacroCall {
    private final Node node;
    private final Node callee;
    private @Nullable String name;

    private MacroCall(Node node, Node callee) {
        this.node = node;
        this.callee = callee;
    }

    public static @Nullable MacroCall of(@Nullable Node node) {
        Node callee = node != null && node.kind() == Kind.MACRO_CALL ? node.part(0) : null;
        return node == null || callee == null ? null : new MacroCall(node, callee);
    }

    /** Whether the node calls the macro of this {@link #name}. */
    public static boolean is(@Nullable Node node, String name) {
        MacroCall call = of(node);
        return call != null && call.name().equals(name);
    }

    /** The macro that a {@link Kind#STRING_MACRO} calls: {@code @r_str} for {@code r"a"}. */
    public static String nameOfPrefix(Node literal) {
        return "@" + Nodes.lastName(literal.part(0))
                + (Nodes.is(literal.part(1), Kind.COMMAND) ? "_cmd" : "_str");
    }

    public Node node() {
        return node;
    }

    /** The name with any module. */
    public Node callee() {
        return callee;
    }

    /** The name with its {@code @} and without a module; {@code @.} is {@code @__dot__}. */
    public String name() {
        if (name == null) {
            String last = Nodes.lastName(callee);
            name = last == null ? "@" : last.startsWith("@") ? last : "@" + last;
        }
        return name;
    }

    /** The modules before the name, outermost first, without any {@code @}. */
    public List<String> modules() {
        if (callee.kind() != Kind.FIELD) {
            return List.of();
        }
        List<String> modules = new ArrayList<>();
        for (String name : Nodes.path(callee.part(0))) {
            modules.add(name.startsWith("@") ? name.substring(1) : name);
        }
        return modules;
    }

    public List<Node> arguments() {
        return Nodes.partsFrom(callee.nextPart());
    }

    public @Nullable Node lastArgument() {
        return callee.nextPart() == null ? null : node.lastPart();
    }

    /** The statement under any macros that stand before it: {@code @inline @doc "" f() = 1}. */
    public static Node undecorated(Node statement) {
        Node inner = statement;
        for (MacroCall call = of(inner); call != null; call = of(inner)) {
            Node last = call.lastArgument();
            if (last == null) {
                break;
            }
            inner = last;
        }
        return inner;
    }
}
