package dev.julienne.scope;

import dev.julienne.macro.Treatment;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Signature;
import java.util.Objects;

/** Walks the arguments that known macros read in a notation of their own. */
final class Notations {
    private final Walker walker;
    private final Recorder out;

    Notations(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
    }

    void walk(MacroCall call, Node argument, Treatment treatment) {
        switch (treatment) {
            case DEFINE -> defined(argument);
            case PROBE -> walker.targets.target(argument, Role.PROBE, null);
            case BROADCAST -> broadcast(argument);
            case DEPRECATED -> deprecated(call, argument);
            case FIELDS -> fields(argument);
            case FOREIGN_CALL -> foreignCall(argument);
            case PATTERN -> pattern(argument, call.node().part(2) == null);
            default -> walker.walk(argument);
        }
    }

    private void defined(Node argument) {
        switch (argument.kind()) {
            case BEGIN, BLOCK, PAREN_BLOCK -> {
                for (Node part = argument.part(0); part != null; part = part.nextPart()) {
                    defined(part);
                }
            }
            case DOCUMENTED -> defined(Objects.requireNonNull(argument.lastPart()));
            case ASSIGNMENT -> {
                walker.walk(argument.part(1));
                walker.targets.target(argument.part(0), Role.ASSIGN, null);
            }
            default -> walker.targets.target(argument, Role.ASSIGN, null);
        }
    }

    /** Under {@code @.}, {@code x = y} writes into {@code x}, and {@code $f(x)} takes no dot. */
    private void broadcast(Node argument) {
        switch (argument.kind()) {
            case BEGIN, BLOCK, PARENS, PAREN_BLOCK, ASSIGNMENT -> {
                for (Node part = argument.part(0); part != null; part = part.nextPart()) {
                    broadcast(part);
                }
            }
            default -> {
                int interpolation = walker.interpolation;
                walker.interpolation = interpolation == FlatTree.NONE ? out.place : interpolation;
                walker.walk(argument);
                walker.interpolation = interpolation;
            }
        }
    }

    /** {@code @deprecate f(x) g(x)} defines {@code f(x) = g(x)}. */
    private void deprecated(MacroCall call, Node old) {
        if (old.equals(call.node().part(1))) {
            walker.definitions.method(call.node(), Signature.of(old), old.nextPart(), null);
        }
    }

    private void fields(Node argument) {
        switch (argument.kind()) {
            case BEGIN, BLOCK, BRACES -> {
                for (Node part = argument.part(0); part != null; part = part.nextPart()) {
                    fields(part);
                }
            }
            case TYPED -> walker.walk(argument.lastPart());
            default -> walker.quotes.interpolationsIn(argument);
        }
    }

    /** {@code lib.f(x::T)::R}: the library is a variable, the function is not. */
    private void foreignCall(Node argument) {
        Call call = Call.of(argument.kind() == Kind.TYPED ? argument.part(0) : argument);
        if (call == null) {
            walker.quotes.quoted(argument);
            return;
        }
        walker.walk(Nodes.isName(call.callee()) ? null : call.callee());
        walker.parts(Recorder.idOf(call.callee().nextPart()));
        walker.walk(call.node().nextPart());
    }

    /**
     * {@code f_(args__)} binds {@code f} and {@code args}; {@code x_Symbol} binds {@code x}. In a
     * pattern that is the macro's only argument, {@code $x} is a hole and no variable.
     */
    private void pattern(Node node, boolean hasHoles) {
        if (node.kind() == Kind.INTERPOLATION) {
            walker.walk(hasHoles ? null : node);
            return;
        } else if (node.kind() == Kind.IDENTIFIER) {
            String name = Objects.requireNonNull(node.name());
            String stem = name.endsWith("__") ? name.substring(0, name.length() - 2)
                    : name.substring(0, Math.max(0, name.lastIndexOf('_')));
            if (!stem.isEmpty()) {
                out.add(stem, node, Role.ASSIGN);
            }
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            pattern(part, hasHoles);
        }
    }
}
