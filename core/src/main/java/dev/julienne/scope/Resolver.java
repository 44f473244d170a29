package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each reference its binding. A scope's variables depend on all of its code, so this follows
 * the walk. Each symbol keeps a stack of meanings, which makes a look-up independent of the depth.
 */
final class Resolver {
    private final Map<Scope, Map<Symbol, Binding>> globals = new HashMap<>();
    private int bindingCount;

    /** Returns the number of bindings. */
    static int resolve(Recorder walked) {
        Resolver resolver = new Resolver();
        resolver.resolve(walked.root, null);
        for (int i = 0; i < walked.references.size(); i++) {
            enlist(walked.references.get(i));
        }
        return resolver.bindingCount;
    }

    private static void enlist(Reference reference) {
        Binding binding = reference.binding();
        Role role = reference.role();
        boolean captures = reference.captures();
        binding.references.add(reference);
        binding.isCaptured |= captures;
        binding.isRead |= role.reads();
        if (role.writes()) {
            binding.isWritten = true;
            binding.isWrittenByClosure |= captures;
            binding.isImported |= role == Role.IMPORT;
            binding.isDefinedHere = !binding.isImported;
        }
    }

    private void resolve(Scope scope, @Nullable Node outerStatement) {
        List<Symbol> declared =
                scope.isGlobal() || scope.writes.isEmpty() ? List.of() : declare(scope);
        Map<Symbol, Node> mentions = scope.mentions == null ? Map.of() : scope.mentions;
        List<Symbol> mentioned = new ArrayList<>(mentions.size());
        if (!mentions.isEmpty()) {
            for (Map.Entry<Symbol, Node> mention : mentions.entrySet()) {
                if (mention.getKey().mention == null) {
                    mention.getKey().mention = mention.getValue();
                    mentioned.add(mention.getKey());
                }
            }
        }
        Node statement = scope.foreignStatement != null || scope.isGlobal()
                ? scope.foreignStatement : outerStatement;
        for (int i = 0; i < scope.references.size(); i++) {
            bind(scope.references.get(i), statement);
        }
        for (int i = 0; i < scope.children.size(); i++) {
            resolve(scope.children.get(i), statement);
        }
        for (int i = 0; i < mentioned.size(); i++) {
            mentioned.get(i).mention = null;
        }
        for (int i = 0; i < declared.size(); i++) {
            Symbol symbol = declared.get(i);
            symbol.meaning = Objects.requireNonNull(symbol.meaning).hidden();
        }
    }

    /** Declarations come first, as {@code global x} also holds for the lines above it. */
    private List<Symbol> declare(Scope scope) {
        List<Symbol> declared = new ArrayList<>();
        for (int i = 0; i < scope.writes.size(); i++) {
            Reference reference = scope.writes.get(i);
            if (reference.declares != null && !isRedeclared(reference, scope)) {
                declare(reference, reference.declares, scope, declared);
            }
        }
        for (int i = 0; i < scope.writes.size(); i++) {
            Reference reference = scope.writes.get(i);
            if (reference.declares == null && makesLocal(reference)) {
                declare(reference, Binding.Sort.LOCAL, scope, declared);
            }
        }
        return declared;
    }

    /** In {@code for x in xs; local x}, there is still one variable. */
    private static boolean isRedeclared(Reference reference, Scope scope) {
        Symbol.Meaning meaning = reference.symbol.meaning;
        return meaning != null && meaning.scope().equals(scope)
                && meaning.binding().isGlobal() == (reference.declares == Binding.Sort.GLOBAL)
                && reference.order >= scope.bodyOrder && reference.role() != Role.BIND;
    }

    private static boolean makesLocal(Reference reference) {
        return reference.role().writes() && reference.role() != Role.IMPORT
                && !reference.name().startsWith("@") && meaning(reference) == null;
    }

    private void declare(Reference reference, Binding.Sort sort, Scope scope,
            List<Symbol> declared) {
        Binding binding = sort == Binding.Sort.GLOBAL
                ? global(reference) : add(sort, scope, reference);
        // In the head, as in `let a = b, b = a`, a name is seen only by what follows it.
        int order = reference.role() == Role.BIND ? reference.order
                : Math.min(reference.order, scope.bodyOrder);
        Symbol symbol = reference.symbol;
        Symbol.Meaning outer = meaning(reference);
        if (!binding.isGlobal() && outer != null && !outer.binding().isGlobal()) {
            binding.hidden = outer.binding();
        }
        symbol.meaning = new Symbol.Meaning(binding, scope, order, symbol.meaning);
        binding.isInDoubt |= reference.mayBeDropped && !binding.isGlobal();
        reference.binding = binding;
        declared.add(symbol);
    }

    private static Symbol.@Nullable Meaning meaning(Reference reference) {
        Symbol.Meaning meaning = reference.symbol.meaning;
        while (meaning != null && meaning.order() > reference.order) {
            meaning = meaning.hidden();
        }
        return meaning != null && meaning.scope().top.equals(reference.scope().top)
                ? meaning : null;
    }

    private void bind(Reference reference, @Nullable Node foreignStatement) {
        if (reference.binding == null) {
            Symbol.Meaning meaning = reference.role() == Role.IMPORT || reference.bypassesLocals
                    ? null : meaning(reference);
            reference.binding = meaning == null ? global(reference) : meaning.binding();
        }
        if (!reference.binding().isGlobal()) {
            reference.binding().isInDoubt |=
                    reference.symbol.mention != null || foreignStatement != null;
        } else if (reference.symbol.mention != null) {
            doubt(reference, Doubt.NAMED_BY_MACRO, reference.symbol.mention);
        } else if (foreignStatement != null && !reference.name().startsWith("@")) {
            doubt(reference, foreignStatement.kind() == Kind.MACRO_CALL
                    ? Doubt.NEAR_MACRO : Doubt.NAMED_BY_MACRO, foreignStatement);
        }
    }

    private static void doubt(Reference reference, Doubt doubt, Node macro) {
        if (doubt.compareTo(reference.doubt) > 0) {
            reference.doubt = doubt;
            reference.macro = macro;
        }
    }

    private Binding global(Reference reference) {
        Scope module = reference.scope().module();
        Symbol symbol = reference.symbol;
        Binding binding = symbol.global;
        if (binding == null || !binding.scope().equals(module)) {
            Map<Symbol, Binding> known = globals.computeIfAbsent(module, m -> new HashMap<>());
            binding = known.get(symbol);
            if (binding == null) {
                binding = add(Binding.Sort.GLOBAL, module, reference);
                known.put(symbol, binding);
            }
            symbol.global = binding;
        }
        return binding;
    }

    private Binding add(Binding.Sort sort, Scope scope, Reference origin) {
        Binding binding = new Binding(bindingCount++, sort, scope, origin);
        scope.bindings.add(binding);
        return binding;
    }
}
