package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.Groups;
import dev.julienne.scope.internal.ReferenceTable;
import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.scope.internal.SymbolTable;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each reference its binding. A scope's variables depend on all of its code, so this follows
 * the walk. Each symbol has a stack of declarations, so a look-up is independent of the depth.
 */
final class NameResolver {
    private final FileTables tables;
    private final FlatTree tree;
    private final ScopeTable scopes;
    private final ReferenceTable references;
    private final BindingTable bindings;
    private final Groups referencesByScope;
    private final Groups children;
    private final MacroMentions mentions;
    private final DeclarationStack declarations;

    /** By symbol, the global that was last asked for, plus one. */
    private final int[] lastGlobals;

    /** The other globals, by module and symbol. Most files have one module, and so none. */
    private final Map<Long, Integer> otherGlobals = new HashMap<>();

    private NameResolver(Recorder walked) {
        tables = walked.tables;
        tree = tables.tree;
        scopes = tables.scopes;
        references = tables.references;
        bindings = tables.bindings;
        referencesByScope = new Groups(tables.referenceScopes(), references.size, scopes.size());
        children = new Groups(scopes.parents, scopes.size());
        mentions = new MacroMentions(walked);
        declarations = new DeclarationStack(tables);
        lastGlobals = new int[tables.symbols.size()];
        references.bindings = new int[references.size];
        references.doubtPlaces = references.places;
        Arrays.fill(references.bindings, NONE);
    }

    static void resolve(Recorder walked) {
        NameResolver resolver = new NameResolver(walked);
        resolver.resolve(0, NONE);
        resolver.summarise();
    }

    private void summarise() {
        for (int reference = 0; reference < references.size; reference++) {
            int binding = references.bindings[reference];
            Role role = references.role(reference);
            boolean captures = tables.captures(reference);
            int flags = captures ? BindingTable.CAPTURED : 0;
            if (role == Role.READ) {
                flags |= BindingTable.READ;
            } else {
                flags |= role.reads() ? BindingTable.READ : 0;
                flags |= role.writes() ? flagsOfWrite(role, captures) : 0;
                flags |= bindings.origins.get(binding) == reference ? 0 : BindingTable.REWRITTEN;
            }
            bindings.mark(binding, flags);
        }
        for (int binding = 0; binding < bindings.size(); binding++) {
            if (bindings.has(binding, BindingTable.WRITTEN)
                    && !bindings.has(binding, BindingTable.IMPORTED)) {
                bindings.mark(binding, BindingTable.DEFINED_HERE);
            }
        }
    }

    private static int flagsOfWrite(Role role, boolean captures) {
        return BindingTable.WRITTEN | (captures ? BindingTable.WRITTEN_BY_CLOSURE : 0)
                | (role == Role.IMPORT ? BindingTable.IMPORTED : 0);
    }

    private void resolve(int scope, int outerStatement) {
        int declared = declarations.size();
        boolean isGlobal = scopes.isGlobal(scope);
        if (isGlobal) {
            declareInStatements(scope);
        } else {
            declareIn(scope);
        }
        int mentioned = mentions.enter(scope);
        int own = scopes.foreignStatements.get(scope);
        int statement = own != NONE || isGlobal ? own : outerStatement;
        int[] rows = referencesByScope.rows;
        for (int i = referencesByScope.start(scope), end = referencesByScope.end(scope); i < end;
                i++) {
            bind(rows[i], scope, statement);
        }
        for (int i = children.start(scope); i < children.end(scope); i++) {
            resolve(children.rows[i], statement);
        }
        mentions.leave(mentioned);
        declarations.popTo(declared);
    }

    /** Declarations come first, as {@code global x} also holds for the lines above it. */
    private void declareIn(int scope) {
        int[] rows = referencesByScope.rows;
        int start = referencesByScope.start(scope);
        int end = referencesByScope.end(scope);
        boolean assigns = false;
        for (int i = start; i < end; i++) {
            if (references.role(rows[i]) == Role.READ) {
                continue;
            }
            Binding.Sort sort = references.declares(rows[i]);
            if (!isOutright(sort)) {
                assigns = true;
            } else if (sort != null && !isRedeclared(rows[i], sort, scope)) {
                declare(rows[i], sort, scope);
            }
        }
        for (int i = start; assigns && i < end; i++) {
            if (references.role(rows[i]) != Role.READ && makesLocal(rows[i], scope)) {
                declare(rows[i], Objects.requireNonNullElse(references.declares(rows[i]),
                        Binding.Sort.LOCAL), scope);
            }
        }
    }

    /** {@code catch e} is an assignment: it goes to a local {@code e} that is in sight. */
    private static boolean isOutright(Binding.@Nullable Sort declares) {
        return declares != null && declares != Binding.Sort.EXCEPTION;
    }

    /** In {@code begin local x; ... end} at top level, {@code x} is the statement's own. */
    private void declareInStatements(int globalScope) {
        int scope = NONE;
        for (int i = referencesByScope.start(globalScope); i < referencesByScope.end(globalScope);
                i++) {
            int reference = referencesByScope.rows[i];
            if (references.declares(reference) != Binding.Sort.LOCAL) {
                continue;
            }
            int statement = statementOf(references.nodes[reference], globalScope);
            if (scope == NONE || scopes.nodes.get(scope) != statement) {
                scope = scopes.add(Scope.Sort.LET, statement, globalScope);
                scopes.regionDepths.set(scope, scopes.regionDepths.get(globalScope));
                scopes.ofStatements.set(scope);
            }
            if (!isRedeclared(reference, Binding.Sort.LOCAL, scope)) {
                declare(reference, Binding.Sort.LOCAL, scope);
            }
        }
    }

    private int statementOf(int node, int globalScope) {
        int owner = scopes.nodes.get(globalScope);
        int statement = node;
        for (int outer = tree.parent(node); outer != NONE && outer != owner;
                outer = tree.parent(outer)) {
            boolean isList = tree.kind(outer) == Kind.BLOCK || tree.kind(outer) == Kind.STATEMENTS;
            if (isList && tree.parent(outer) == owner) {
                break;
            }
            statement = outer;
        }
        return statement;
    }

    /** In {@code for x in xs; local x}, there is still one variable. */
    private boolean isRedeclared(int reference, Binding.Sort sort, int scope) {
        int earlier = declarations.lastIn(scope, references.symbols[reference]);
        return earlier != NONE
                && bindings.has(earlier, BindingTable.GLOBAL) == (sort == Binding.Sort.GLOBAL)
                && reference >= scopes.bodyStarts.get(scope)
                && references.role(reference) != Role.BIND;
    }

    private boolean makesLocal(int reference, int scope) {
        Role role = references.role(reference);
        return !isOutright(references.declares(reference)) && role.writes() && role != Role.IMPORT
                && !tables.symbols.has(references.symbols[reference], SymbolTable.MACRO)
                && declarations.visibleTo(reference, scope) == NONE;
    }

    private void declare(int reference, Binding.Sort sort, int scope) {
        Role role = references.role(reference);
        int binding;
        if (sort == Binding.Sort.GLOBAL) {
            binding = global(reference, scope);
        } else {
            binding = bindings.add(sort, scope, reference);
            int outer = declarations.visibleTo(reference, scope);
            if (outer != NONE && !bindings.has(outer, BindingTable.GLOBAL)) {
                bindings.hidden.set(binding, outer);
            }
            // `@set f(x) = v` need not define `f`.
            boolean mayBeNoDefinition = role == Role.DEFINE
                    && tables.places.doubt(references.places[reference]) != Doubt.NONE;
            if (mayBeNoDefinition || references.droppable.get(reference)) {
                bindings.mark(binding, BindingTable.IN_DOUBT);
            }
        }
        references.bindings[reference] = binding;
        // In the head, as in `let a = b, b = a`, a name is seen only by what follows it.
        declarations.push(references.symbols[reference], binding, scope,
                role == Role.BIND ? reference : Math.min(reference, scopes.bodyStarts.get(scope)));
    }

    private void bind(int reference, int scope, int foreignStatement) {
        int binding = references.bindings[reference];
        if (binding == NONE) {
            binding = declarations.visibleTo(reference, scope);
            if (binding == NONE || references.role(reference) == Role.IMPORT
                    || references.bypassingLocals.get(reference)) {
                binding = global(reference, scope);
            }
            references.bindings[reference] = binding;
        }
        int mention = mentions.macroNaming(references.symbols[reference]);
        if (mention != NONE || foreignStatement != NONE) {
            weighMacros(reference, binding, mention, foreignStatement);
        }
    }

    private void weighMacros(int reference, int binding, int mention, int foreignStatement) {
        boolean isSpliced =
                foreignStatement != NONE && tree.kind(foreignStatement) != Kind.MACRO_CALL;
        if (!bindings.has(binding, BindingTable.GLOBAL)) {
            bindings.mark(binding, mention != NONE || isSpliced ? BindingTable.IN_DOUBT : 0);
        } else if (mention != NONE) {
            addDoubt(reference, Doubt.NAMED_BY_MACRO, mention);
        } else if (!tables.symbols.has(references.symbols[reference], SymbolTable.MACRO)) {
            addDoubt(reference, isSpliced ? Doubt.NAMED_BY_MACRO : Doubt.NEAR_MACRO,
                    foreignStatement);
        }
    }

    private void addDoubt(int reference, Doubt doubt, int cause) {
        if (references.doubtPlaces == references.places) {
            references.doubtPlaces = Arrays.copyOf(references.places, references.size);
        }
        references.doubtPlaces[reference] =
                tables.places.doubted(references.places[reference], doubt, cause);
    }

    private int global(int reference, int scope) {
        int module = scopes.modules.get(scope);
        int symbol = references.symbols[reference];
        int last = lastGlobals[symbol] - 1;
        if (last != NONE && bindings.scopes.get(last) == module) {
            return last;
        }
        Integer known = null;
        if (last != NONE) {
            otherGlobals.put(keyOf(bindings.scopes.get(last), symbol), last);
            known = otherGlobals.get(keyOf(module, symbol));
        }
        int binding = known != null ? known : bindings.add(Binding.Sort.GLOBAL, module, reference);
        lastGlobals[symbol] = binding + 1;
        return binding;
    }

    private long keyOf(int module, int symbol) {
        return (long) module * lastGlobals.length + symbol;
    }
}
