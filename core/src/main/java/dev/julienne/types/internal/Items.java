package dev.julienne.types.internal;

import dev.julienne.pkg.Global;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types of what loops, tuples of targets and a few of Base's functions take from a value. */
final class Items {
    private static final Set<String> PICKERS = Set.of("first", "last", "only");

    private final Inference inference;

    Items(Inference inference) {
        this.inference = inference;
    }

    /** What a loop over an expression gives. */
    Ty inLoop(@Nullable Node collection) {
        if (collection == null) {
            return Ty.UNKNOWN;
        } else if (collection.kind() != Kind.CALL) {
            return ElementTypes.elementOf(inference.typeOf(collection));
        }
        Node first = collection.part(1);
        if (calls(collection, "keys") || calls(collection, "values")) {
            return ElementTypes.sideOf(inference.typeOf(first), calls(collection, "keys") ? 0 : 1);
        } else if (calls(collection, "enumerate")) {
            return tuple(List.of(inference.standard("Int"), inLoop(first)));
        } else if (!calls(collection, "zip")) {
            return ElementTypes.elementOf(inference.typeOf(collection));
        }
        List<Ty> items = new ArrayList<>();
        for (Node part = first; part != null; part = part.nextPart()) {
            if (isMany(part)) {
                return Ty.UNKNOWN;
            }
            items.add(inLoop(part));
        }
        return tuple(items);
    }

    /** The result of {@code first(xs)}, {@code size(xs)} and the like; else unknown. */
    Ty resultOf(Node call) {
        String name = Objects.requireNonNull(call.part(0)).name();
        Node first = call.part(1);
        if (name == null || first == null) {
            return Ty.UNKNOWN;
        } else if (PICKERS.contains(name)) {
            return first.nextPart() == null && calls(call, name)
                    ? ElementTypes.elementOf(inference.typeOf(first)) : Ty.UNKNOWN;
        } else if (name.equals("size") && first.nextPart() == null) {
            // Packages also give a count for the `size` of what is no array.
            boolean isShape = calls(call, name) && inference.typeOf(first).isA("AbstractArray");
            return isShape ? inference.standard("Tuple").guessedIf(true) : Ty.UNKNOWN;
        } else if (!StandardTypes.isWrittenByHand(name)) {
            return Ty.UNKNOWN;
        }
        int count = 0;
        for (Node part = first; part != null; part = part.nextPart()) {
            if (isMany(part)) {
                return Ty.UNKNOWN;
            }
            count++;
        }
        String type = StandardTypes.named(name).results().get(count);
        return type != null && calls(call, name) ? inference.standard(type).guessedIf(true)
                : Ty.UNKNOWN;
    }

    /** The {@code b} of {@code a, b = x, y}, or of {@code for (a, b) in pairs}. */
    Ty ofTarget(Node name, Node targets) {
        int index = 0;
        for (Node part = targets.part(0); part != null && !part.equals(name);
                part = part.nextPart()) {
            if (isMany(part)) {
                return Ty.UNKNOWN;
            }
            index++;
        }
        Iteration loop = Iteration.of(targets.parent());
        Assignment assignment = Assignment.of(targets.parent());
        if (loop != null) {
            Ty side = ElementTypes.sideOf(inference.typeOf(loop.collection()), index);
            return side.isKnown() ? side : partOf(inLoop(loop.collection()), index);
        }
        Node value = assignment != null && assignment.isPlain()
                && !Nodes.is(assignment.node().parent(), Kind.MACRO_CALL)
                ? assignment.value() : null;
        for (int i = 0; value != null && value.kind() == Kind.TUPLE && i <= index; i++) {
            Node item = value.part(i);
            if (item == null || isMany(item)) {
                return Ty.UNKNOWN;
            } else if (i == index) {
                return inference.typeOf(item);
            }
        }
        return Ty.UNKNOWN;
    }

    private static Ty partOf(Ty item, int index) {
        return item.named != null && item.named.is("Tuple")
                ? item.argument(index).guessedIf(item.isGuess()) : Ty.UNKNOWN;
    }

    private static boolean isMany(Node part) {
        return part.kind() == Kind.SPLAT || part.kind() == Kind.PARAMETERS
                || part.kind() == Kind.INTERPOLATION || part.kind() == Kind.ASSIGNMENT;
    }

    private Ty tuple(List<Ty> parts) {
        return inference.standard("Tuple").withArguments(parts);
    }

    private boolean calls(Node call, String function) {
        Node callee = call.part(0);
        if (callee == null || !callee.is(function)) {
            return false;
        }
        Reference name = inference.scopes.referenceAt(callee);
        Binding binding = name == null || name.doubt() != Doubt.NONE ? null : name.binding();
        Global global = binding == null || !binding.isGlobal() ? null
                : inference.globalIn(inference.moduleAt(call), List.of(function));
        return global != null && global.owner().isStandard();
    }
}
