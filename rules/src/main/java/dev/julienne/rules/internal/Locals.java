package dev.julienne.rules.internal;

import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Paths;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Questions about locals that several rules share. */
public final class Locals {
    private Locals() {}

    /** The locals of every scope; none if the tree has errors, which may hide any use. */
    public static List<Binding> all(RuleContext context) {
        return context.tree().errors().isEmpty() ? context.scopes().locals() : List.of();
    }

    /** Whether nothing reads it: no code, no macro, and no code that a generator returns. */
    public static boolean isUnused(Binding binding, Scopes scopes) {
        if (binding.isRead() || binding.isInDoubt() || binding.scope().holdsForeignMacro()) {
            return false;
        }
        for (Reference reference : binding.references()) {
            if (!reference.place().isCertain()) {
                return false;
            }
        }
        return !scopes.isQuoted(binding.name()) || !isQuotedIn(binding.scope().node(), binding);
    }

    private static boolean isQuotedIn(Node node, Binding binding) {
        if (node.kind() == Kind.QUOTE || node.kind() == Kind.QUOTE_BLOCK) {
            return Trees.mentions(node, binding.name());
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            if (isQuotedIn(part, binding)) {
                return true;
            }
        }
        return false;
    }

    /** The first read with this state, unless a macro may assign it or the code tests for it. */
    public static @Nullable Reference firstRead(Binding binding, Paths state) {
        if (binding.isAlwaysAssigned()) {
            return null;
        }
        Reference first = null;
        for (Reference reference : binding.references()) {
            if (reference.role() == Role.PROBE) {
                return null;
            } else if (first == null && reference.assigned() == state
                    && reference.place().isCertain()) {
                first = reference;
            }
        }
        return first;
    }

    /** The module's own variable that an assignment in a top-level loop was perhaps meant for. */
    public static boolean hidesGlobalSoftly(Binding binding, RuleContext context) {
        Reference origin = binding.origin();
        if (!binding.scope().isSoft() || origin.declares() != null || origin.role() == Role.DEFINE
                || !origin.place().isCertain()) {
            return false;
        }
        Integer assigned = context.memo(Globals.class, Globals::new)
                .of(binding.scope().module()).get(binding.name());
        return assigned != null && assigned < origin.start();
    }

    /** For each module, where each of its globals that is no constant is first assigned. */
    private static final class Globals {
        private final Map<Scope, Map<String, Integer>> byModule = new HashMap<>();

        Map<String, Integer> of(Scope module) {
            return byModule.computeIfAbsent(module, Globals::collect);
        }

        private static Map<String, Integer> collect(Scope module) {
            Map<String, Integer> offsets = new HashMap<>();
            for (Reference reference : module.references()) {
                Node parent = reference.node().parent();
                if (reference.role() == Role.ASSIGN && reference.place().isCertain()
                        && parent != null && !Nodes.is(parent.parent(), Kind.CONST)) {
                    offsets.putIfAbsent(reference.name(), reference.start());
                }
            }
            return offsets;
        }
    }

    /** Whether a method has nothing to do with its arguments: it throws, or gives a constant. */
    public static boolean isStub(FunctionDefinition function, Scopes scopes) {
        List<Node> statements = function.statements();
        if (statements.isEmpty()) {
            return true;
        }
        Node last = statements.get(statements.size() - 1);
        Node result = last.kind() == Kind.RETURN ? last.part(0) : last;
        if (result == null) {
            return statements.size() == 1;
        }
        boolean isConstant = result.kind().isLeaf() || result.kind() == Kind.STRING
                || result.kind() == Kind.QUOTE;
        return (isConstant && statements.size() == 1) || scopes.isThrow(result);
    }

    public static Finding at(Reference reference, String fault) {
        return Finding.at(reference.start(), reference.end(),
                "`" + reference.name() + "` " + fault);
    }
}
