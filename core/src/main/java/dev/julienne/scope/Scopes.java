package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.macro.Macros;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.SymbolTable;
import dev.julienne.scope.internal.TableOwner;
import dev.julienne.scope.internal.Throwers;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scopes of one file, with every name in it resolved. It takes any tree, valid or not. Use an
 * instance, and what it gives, on one thread at a time.
 */
public final class Scopes extends TableOwner {
    final FileTables tables;
    private final FlatTree tree;
    private final Macros macros;
    private @Nullable TableViews views;

    private Scopes(FileTables tables, Macros macros) {
        super(tables);
        this.tables = tables;
        this.macros = macros;
        tree = tables.tree;
    }

    public static Scopes of(SyntaxTree tree, Macros macros) {
        Recorder recorder = new Recorder(new FileTables((FlatTree) tree));
        new Walker(recorder, macros).walk(tree.root());
        NameResolver.resolve(recorder);
        return new Scopes(recorder.tables, macros);
    }

    /**
     * The scopes of the same tree under a table of macros. They share no {@link Scope}, {@link
     * Binding} or {@link Reference} with these, but an equal table costs no second walk.
     */
    public Scopes under(Macros table) {
        return table.equals(macros) ? new Scopes(tables, table) : of(tree, table);
    }

    private TableViews views() {
        if (views == null) {
            views = new TableViews(tables);
        }
        return views;
    }

    public Macros macros() {
        return macros;
    }

    /** The file's top level. */
    public Scope root() {
        return views().scopes.get(0);
    }

    /** Every scope, each after its parent. */
    public List<Scope> all() {
        return views().scopes.all();
    }

    /** Every reference, in the order in which the code would run from top to bottom. */
    public List<Reference> references() {
        return views().references.all();
    }

    /** Those of {@link #references} with this name, whichever variable they mean. */
    public List<Reference> referencesTo(String name) {
        int symbol = tables.symbols.find(name);
        return symbol == NONE ? List.of() : views().referencesTo(symbol);
    }

    /** The globals that the file names, in all of its modules. */
    public List<Binding> globals() {
        return views().bindings(true);
    }

    /** The variables of every scope that are not global. */
    public List<Binding> locals() {
        return views().bindings(false);
    }

    /** The calls that have a {@linkplain #placeOf place}, each after those in its arguments. */
    public List<Call> calls() {
        return views().calls();
    }

    /** Each {@code a.b} that has a place, whether it is read or assigned. */
    public List<Node> fieldAccesses() {
        return views().nodes(tables.fieldAccesses);
    }

    /** The methods, macros, lambdas and {@code do} blocks that are not quoted. */
    public List<FunctionDefinition> functions() {
        return views().functions();
    }

    /** As {@link FunctionDefinition#of}, but a signature is read only once for all who ask. */
    public @Nullable FunctionDefinition functionAt(@Nullable Node node) {
        return node == null ? null : views().functionAt(FlatTree.idOf(node));
    }

    /** The reference that a name's node makes; null for a field, a keyword or a quoted name. */
    public @Nullable Reference referenceAt(Node name) {
        int reference = tables.referenceOf(FlatTree.idOf(name));
        return reference == NONE ? null : views().references.get(reference);
    }

    /**
     * Where an expression or statement runs. Null if it does not: it is quoted, or it is the shape
     * of something else, such as a signature, a pattern to assign, or {@code k = v} in a call.
     */
    public @Nullable Place placeOf(Node node) {
        int place = tables.placeOf(FlatTree.idOf(node));
        return place == NONE ? null : views().places.get(place);
    }

    /** Whether the node surely runs as the code that it looks like. */
    public boolean isCode(Node node) {
        int place = tables.placeOf(FlatTree.idOf(node));
        return place != NONE && tables.places.doubt(place).leavesCode();
    }

    /**
     * Whether the node is part of code that means what it says: it is not quoted, nor within a
     * macro that is unknown, has a notation of its own, or expects a failure. Unlike {@link
     * #isCode}, this also holds for a node that does not run itself, such as a signature.
     */
    public boolean isPlainCode(Node node) {
        Node code = node.kind().isTrivia() ? node.parent() : node;
        for (int id = Recorder.idOf(code); id != NONE; id = tree.parent(id)) {
            if (tables.notations.get(id)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the node is a name that means a global, and one that this file does not define. */
    public boolean isForeignGlobal(Node name) {
        int reference = tables.referenceOf(FlatTree.idOf(name));
        return reference != NONE
                && tables.bindings.isForeign(tables.references.bindings[reference]);
    }

    /** Whether the node calls Base's {@code throw}, {@code rethrow} or {@code error}. */
    public boolean isThrow(Node node) {
        int callee = node.kind() == Kind.CALL ? tree.firstPart(FlatTree.idOf(node)) : NONE;
        return callee != NONE && Throwers.isSpelledAsOne(tree, callee)
                && Throwers.isBases(tables, tables.referenceOf(tree.firstToken(callee)));
    }

    /** Each {@code _} that stands where a value is read. It is no variable, so no reference. */
    public List<Node> placeholderReads() {
        return views().nodes(tables.placeholderReads);
    }

    /** Whether the name stands anywhere in quoted code, as a symbol, or after a docstring. */
    public boolean isQuoted(String name) {
        int symbol = tables.symbols.find(name);
        return symbol != NONE && tables.symbols.has(symbol, SymbolTable.QUOTED);
    }

    /** Whether nothing takes the value of an expression, such as a statement before another. */
    public boolean isDiscarded(Node expression) {
        return DiscardedValues.isDiscarded(expression, macros);
    }
}
