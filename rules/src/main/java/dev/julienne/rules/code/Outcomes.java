package dev.julienne.rules.code;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a statement inwards, to the expressions that may give it its value. */
final class Outcomes {
    private Outcomes() {}

    /** For {@code a && b} and {@code p ? b : c}, these are {@code b} and {@code c}. */
    static List<Node> ofExpression(Node statement) {
        List<Node> outcomes = new ArrayList<>(2);
        for (Node node = statement; node != null; ) {
            if (node.kind() == Kind.PARENS || Operation.isShortCircuit(node)) {
                node = node.lastPart();
            } else if (node.kind() == Kind.TERNARY) {
                Node first = node.part(1);
                outcomes.addAll(first == null ? List.of() : ofExpression(first));
                node = node.part(2);
            } else {
                outcomes.add(node);
                node = null;
            }
        }
        return outcomes;
    }

    /** What a function's body may end with, in any branch, with or without {@code return}. */
    static List<Node> ofBody(@Nullable Node body) {
        List<Node> outcomes = new ArrayList<>();
        for (Node outcome : body == null ? List.<Node>of() : ofExpression(body)) {
            switch (outcome.kind()) {
                case BLOCK, BEGIN, LET, RETURN, ELSEIF, ELSE ->
                        outcomes.addAll(ofBody(outcome.lastPart()));
                case IF -> {
                    for (Node part = outcome.part(1); part != null; part = part.nextPart()) {
                        outcomes.addAll(ofBody(part));
                    }
                }
                default -> outcomes.add(outcome);
            }
        }
        return outcomes;
    }

    /** Whether the node is what follows a guard: the {@code b} of {@code a || b}. */
    static boolean isGuarded(Node outcome) {
        Node outer = outcome.parent();
        while (outer != null && outer.kind() == Kind.PARENS) {
            outer = outer.parent();
        }
        return Operation.isShortCircuit(outer);
    }
}
