package dev.julienne.rules.loading;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Treatment;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Labels and jumps that do not fit together. */
final class Jumps {
    /** For each function that has a jump or a label, the calls of {@code @label} by name. */
    private final Map<Scope, Map<String, List<Node>>> labels = new HashMap<>();
    private final Map<Scope, Boolean> hasUnseenLabels = new HashMap<>();

    private Jumps() {}

    static void check(Node node, Scope scope, Faults faults) {
        Node name = node.part(1);
        if (name == null || !Nodes.isName(name) || name.nextPart() != null) {
            return;
        }
        Treatment treatment = treatmentOf(name, faults);
        if (treatment != Treatment.JUMP && treatment != Treatment.LABEL) {
            return;
        }
        Scope frame = Objects.requireNonNullElse(scope.function(), scope.module());
        Jumps jumps = faults.context().memo(Jumps.class, Jumps::new);
        List<Node> labels = jumps.labels
                .computeIfAbsent(frame, it -> collect(it.node(), it, faults, new HashMap<>()))
                .getOrDefault(name.name(), List.of());
        if (treatment == Treatment.LABEL) {
            repeated(node, labels, frame, faults);
        } else if (labels.isEmpty() && !jumps.mayHaveUnseenLabel(frame, faults)) {
            faults.add(node, "there is no `@label " + name.name() + "` to jump to");
        } else if (labels.size() == 1) {
            acrossTry(node, labels.get(0), faults);
        }
    }

    private boolean mayHaveUnseenLabel(Scope frame, Faults faults) {
        return frame.holdsForeignMacro() || hasUnseenLabels.computeIfAbsent(frame,
                it -> mayExpandToLabel(it.node(), faults.context().macros()));
    }

    /** Of Base's macros, only {@code @label} makes a label that the code around it sees. */
    private static boolean mayExpandToLabel(Node code, Macros macros) {
        MacroCall call = MacroCall.of(code);
        boolean may =
                call != null && !Objects.equals(macros.of(call), macros.row("Base", call.name()));
        for (Node part = code.part(0); !may && part != null; part = part.nextPart()) {
            may = mayExpandToLabel(part, macros);
        }
        return may;
    }

    private static Treatment treatmentOf(Node argument, Faults faults) {
        MacroCall call = Objects.requireNonNull(MacroCall.of(argument.parent()));
        return faults.context().macros().treatment(call, argument);
    }

    private static Map<String, List<Node>> collect(
            Node node, Scope frame, Faults faults, Map<String, List<Node>> labels) {
        Node name = node.kind() == Kind.MACRO_CALL ? node.part(1) : null;
        if (name != null && treatmentOf(name, faults) == Treatment.LABEL) {
            Place place = faults.scopes().placeOf(node);
            boolean isInClosure = place != null && place.isCertain()
                    && !Objects.equals(place.scope().function(), frame.function());
            if (place != null && !isInClosure) {
                labels.computeIfAbsent(String.valueOf(name.name()), it -> new ArrayList<>(1))
                        .add(node);
            }
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            collect(part, frame, faults, labels);
        }
        return labels;
    }

    /** Each top-level statement has labels of its own, and {@code @static} drops a branch. */
    private static void repeated(Node label, List<Node> labels, Scope frame, Faults faults) {
        Node first = labels.isEmpty() ? label : labels.get(0);
        if (!first.equals(label) && !frame.isGlobal() && !Faults.isUnderMacro(first, frame.node())
                && !Faults.isUnderMacro(label, frame.node())) {
            faults.add(label, "the label `" + Nodes.lastName(label.part(1))
                    + "` is already on line " + faults.context().source().lineOf(first.start()));
        }
    }

    /** A jump may leave a {@code try} that has no {@code finally}, but never enter one. */
    private static void acrossTry(Node jump, Node label, Faults faults) {
        for (Node part = label; part != null && !Nodes.contains(part, jump); part = part.parent()) {
            if (isTriedBlock(part) || part.kind() == Kind.CATCH) {
                faults.add(jump, "`@goto` cannot jump into a `"
                        + (part.kind() == Kind.CATCH ? "catch" : "try") + "`");
                return;
            }
        }
        for (Node part = jump; part != null && !Nodes.contains(part, label); part = part.parent()) {
            if (isTriedBlock(part) && hasFinally(part)) {
                faults.add(jump, "`@goto` cannot leave a `try` that has a `finally`");
                return;
            }
        }
    }

    private static boolean isTriedBlock(Node node) {
        return node.kind() == Kind.BLOCK && Nodes.is(node.parent(), Kind.TRY);
    }

    private static boolean hasFinally(Node triedBlock) {
        Node clause = triedBlock.nextPart();
        while (clause != null && clause.kind() != Kind.FINALLY) {
            clause = clause.nextPart();
        }
        return clause != null;
    }
}
