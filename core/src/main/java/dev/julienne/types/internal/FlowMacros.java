package dev.julienne.types.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;

/** Where a file calls the macros that change what its variables hold. */
final class FlowMacros {
    private final List<Node> generators = new ArrayList<>(0);
    private final List<Node> labels = new ArrayList<>(0);

    FlowMacros(Scopes scopes) {
        for (Binding global : scopes.globals()) {
            String name = global.name();
            Macro macro = !name.isEmpty() && name.charAt(0) == '@' ? scopes.macros().named(name)
                    : null;
            if (macro != null && (macro.has(Trait.GENERATOR) || macro.has(Treatment.LABEL))) {
                global.references().forEach(call -> add(macro, call.node()));
            }
        }
        // `Base.@generated` is no reference to its name.
        for (Reference module : scopes.referencesTo("Base")) {
            Node path = module.node().parent();
            Node call = path == null ? null : path.parent();
            Macro macro = Nodes.is(call, Kind.MACRO_CALL) ? scopes.macros().of(call) : null;
            if (macro != null) {
                add(macro, module.node());
            }
        }
    }

    private void add(Macro macro, Node call) {
        if (macro.has(Trait.GENERATOR)) {
            generators.add(call);
        } else if (macro.has(Treatment.LABEL)) {
            labels.add(call);
        }
    }

    boolean hasGenerator() {
        return !generators.isEmpty();
    }

    /** Whether a node holds a {@code @generated}. */
    boolean hasGeneratorIn(Node node) {
        return hasAnyIn(node, generators);
    }

    /** Whether a node holds a {@code @label}. */
    boolean hasLabelIn(Node node) {
        return hasAnyIn(node, labels);
    }

    private static boolean hasAnyIn(Node node, List<Node> calls) {
        for (int i = 0; i < calls.size(); i++) {
            if (Nodes.contains(node, calls.get(i))) {
                return true;
            }
        }
        return false;
    }
}
