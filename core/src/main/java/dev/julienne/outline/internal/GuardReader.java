package dev.julienne.outline.internal;

import dev.julienne.outline.Guard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Guard}. */
public final class GuardReader {
    private static final Set<Kind> GUARDING = EnumSet.of(Kind.IF, Kind.ELSEIF, Kind.TERNARY,
            Kind.BINARY, Kind.FUNCTION, Kind.SHORT_FUNCTION, Kind.MACRO, Kind.LAMBDA, Kind.DO,
            Kind.TRY, Kind.CATCH, Kind.FOR);

    private static final int MOST_CONDITIONS = 32;

    private final List<String> conditions = new ArrayList<>();
    private int oldest;
    private int newest = Guard.NO_LIMIT;
    private final Set<Guard.Trait> traits = EnumSet.noneOf(Guard.Trait.class);

    private GuardReader() {}

    public static Guard around(Node node) {
        FlatTree tree = (FlatTree) node.tree();
        GuardReader reader = null;
        int inner = FlatTree.idOf(node);
        for (int outer = tree.parent(inner); outer != FlatTree.NONE; outer = tree.parent(outer)) {
            // The first part is a condition or a signature, but for the block of a `try`.
            Kind kind = tree.kind(outer);
            if (GUARDING.contains(kind)
                    && (kind == Kind.TRY || kind == Kind.CATCH || tree.firstPart(outer) != inner)) {
                reader = reader == null ? new GuardReader() : reader;
                reader.step(tree.node(outer), tree.node(inner), node.start());
            }
            inner = outer;
        }
        return reader == null || (reader.conditions.isEmpty() && reader.traits.isEmpty())
                ? Guard.NONE
                : new Guard(List.copyOf(reader.conditions), reader.oldest, reader.newest,
                        Collections.unmodifiableSet(reader.traits));
    }

    /**
     * The function or macro that must be called by name for the node to run; empty if there is
     * none. Julia itself calls {@code __init__}, and anyone may call a method of {@code Base.show}.
     */
    static String functionAround(Node node) {
        String name = "";
        FlatTree tree = (FlatTree) node.tree();
        for (int outer = tree.parent(FlatTree.idOf(node)); outer != FlatTree.NONE;
                outer = tree.parent(outer)) {
            Kind kind = tree.kind(outer);
            if (kind == Kind.FUNCTION || kind == Kind.SHORT_FUNCTION || kind == Kind.MACRO) {
                FunctionDefinition function = FunctionDefinition.of(tree.node(outer));
                Node callee = function == null ? null : function.signature().callee();
                String own = callee != null && Nodes.isName(callee) ? callee.name() : null;
                name = own == null || own.equals("__init__") ? ""
                        : kind == Kind.MACRO ? "@" + own : own;
            }
        }
        return name;
    }

    private void step(Node outer, Node inner, int offset) {
        switch (outer.kind()) {
            case IF, ELSEIF, TERNARY -> branch(outer, inner);
            case BINARY -> {
                Node sign = outer.operator();
                if (sign != null && Operation.isShortCircuit(outer)) {
                    for (Node part = outer.part(0);
                            part != null && !part.equals(inner) && !isFull();
                            part = part.nextPart()) {
                        add(part, sign.is("&&"));
                    }
                }
            }
            case FUNCTION, SHORT_FUNCTION, MACRO, LAMBDA, DO ->
                    note(Guard.Trait.DEFERRED, !inner.equals(outer.part(0)));
            case TRY -> note(Guard.Trait.TRIED, inner.equals(outer.part(0)));
            case CATCH -> conditions.add("catch");
            case FOR -> skips(inner, offset);
            default -> { }
        }
    }

    /** After {@code isfile(path) || continue}, the rest of a loop's body is under that test. */
    private void skips(Node body, int offset) {
        Node statement = body.kind() == Kind.BLOCK ? body.part(0) : null;
        for (int i = 0; i < MOST_CONDITIONS && statement != null && statement.end() <= offset;
                i++, statement = statement.nextPart()) {
            Node last = statement.kind() == Kind.IF ? statement.part(1) : statement;
            last = last == null ? null : last.lastPart();
            Node condition = statement.part(0);
            if (condition != null && (statement.kind() == Kind.IF
                    || Operation.isShortCircuit(statement))
                    && (Nodes.is(last, Kind.CONTINUE) || Nodes.is(last, Kind.BREAK))) {
                Node sign = statement.kind() == Kind.IF ? null : statement.operator();
                add(condition, sign != null && sign.is("||"));
            }
        }
    }

    /** Else each branch of a long chain would cost as much as all before it. */
    private boolean isFull() {
        return conditions.size() >= MOST_CONDITIONS;
    }

    private void note(Guard.Trait trait, boolean holds) {
        if (holds) {
            traits.add(trait);
        }
    }

    private void branch(Node conditional, Node inner) {
        Node condition = conditional.part(0);
        Node body = conditional.part(1);
        if (condition == null || body == null || inner.equals(condition)) {
            return;
        }
        add(condition, inner.equals(body));
        for (Node earlier = body.nextPart(); !inner.equals(body) && earlier != null
                && !earlier.equals(inner) && !isFull(); earlier = earlier.nextPart()) {
            Node failed = earlier.part(0);
            if (failed != null) {
                add(failed, false);
            }
        }
    }

    private void add(Node condition, boolean holds) {
        String text = CompactText.of(condition);
        conditions.add(holds ? text : "!(" + text + ")");
        narrow(condition, holds, true);
    }

    /** With {@code decides} false, the test is one of several of which any may be the one. */
    private void narrow(Node condition, boolean holds, boolean decides) {
        Node test = Nodes.unwrap(condition);
        Node sign = test.operator();
        MacroCall macro = MacroCall.of(test);
        boolean isNegation = test.kind() == Kind.UNARY && sign != null && sign.is("!");
        if (Probes.isProbe(test)) {
            traits.add(Guard.Trait.PROBES);
        } else if (isNegation || macro != null) {
            Node operand = test.lastPart();
            if (operand != null) {
                narrow(operand, (macro != null) == holds, decides);
            }
        } else if (sign != null && Operation.isShortCircuit(test)) {
            for (Node part : test.parts()) {
                narrow(part, holds, decides && sign.is("&&") == holds);
            }
        } else if (decides) {
            List<Operation> comparisons = Operation.allOf(test);
            for (Operation comparison : comparisons) {
                if (holds || comparisons.size() == 1) {
                    compare(comparison, holds);
                }
            }
        }
    }

    private void compare(Operation comparison, boolean holds) {
        boolean versionFirst = isVersion(comparison.left());
        String literal = versionLiteral(versionFirst ? comparison.right() : comparison.left());
        String sign = comparison.function();
        boolean greater = sign.equals(">") || sign.equals(">=") || sign.equals("≥");
        boolean less = sign.equals("<") || sign.equals("<=") || sign.equals("≤");
        boolean testsVersion = versionFirst || isVersion(comparison.right());
        if (literal == null || !testsVersion || greater == less) {
            return;
        }
        int[] numbers = numbers(literal);
        int minor = numbers[0] == 1 ? numbers[1] : numbers[0] < 1 ? -1 : Guard.NO_LIMIT;
        if ((greater == versionFirst) == holds) {
            // `VERSION > v"1.12.99"` is a way to ask for 1.13.
            oldest = Math.max(oldest, numbers[2] >= 99 ? minor + 1 : minor);
        } else {
            boolean strict = (sign.equals("<") || sign.equals(">")) == holds;
            boolean excluded = numbers[2] == 0 && (strict || literal.contains("-"));
            newest = Math.min(newest, excluded ? minor - 1 : minor);
        }
    }

    private static boolean isVersion(Node node) {
        return "VERSION".equals(Nodes.lastName(node));
    }

    private static @Nullable String versionLiteral(Node node) {
        Node prefix = node.kind() == Kind.STRING_MACRO ? node.part(0) : null;
        return prefix != null && prefix.is("v") ? Nodes.stringValue(node.part(1)) : null;
    }

    /** The major, minor and patch number of {@code 1.9.0-DEV.5}. */
    private static int[] numbers(String version) {
        int[] numbers = new int[3];
        int index = 0;
        for (int i = 0; i < version.length() && index < numbers.length; i++) {
            char c = version.charAt(i);
            if (c >= '0' && c <= '9') {
                numbers[index] = Math.min(Guard.NO_LIMIT, numbers[index] * 10 + c - '0');
            } else if (c == '.') {
                index++;
            } else if (i > 0) {
                break;
            }
        }
        return numbers;
    }
}
