package dev.julienne.scope;

import dev.julienne.macro.Macros;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scopes of one file, with every name in it resolved. It takes any tree, valid or not. */
public final class Scopes {
    private final FlatTree tree;
    private final Macros macros;
    private final Recorder walked;

    private Scopes(FlatTree tree, Macros macros) {
        this.tree = tree;
        this.macros = macros;
        walked = new Recorder(tree);
        new Walker(walked, macros).walk(tree.root());
        int bindingCount = Resolver.resolve(walked);
        walked.root.pendingFlow =
                () -> Flow.analyse(walked.references, walked.events, bindingCount);
    }

    public static Scopes of(SyntaxTree tree, Macros macros) {
        return new Scopes((FlatTree) tree, macros);
    }

    public Macros macros() {
        return macros;
    }

    /** The file's top level. */
    public Scope root() {
        return walked.root;
    }

    /** Every scope, each after its parent. */
    public List<Scope> all() {
        return Collections.unmodifiableList(walked.scopes);
    }

    /** Every reference, in the order in which the code would run from top to bottom. */
    public List<Reference> references() {
        return Collections.unmodifiableList(walked.references);
    }

    /** The reference that a name's node makes; null for a field, a keyword or a quoted name. */
    public @Nullable Reference referenceAt(Node name) {
        Reference reference = walked.byToken[tree.firstToken(FlatTree.idOf(name))];
        return reference != null && reference.node().equals(name) ? reference : null;
    }

    /**
     * Where an expression or statement runs. Null if it does not: it is quoted, or it is the shape
     * of something else, such as a signature, a pattern to assign, or {@code k = v} in a call.
     */
    public @Nullable Place placeOf(Node node) {
        return walked.places[FlatTree.idOf(node)];
    }

    /** Whether the node surely runs as the code that it looks like. */
    public boolean isCode(Node node) {
        Place place = placeOf(node);
        return place != null && place.isCode();
    }

    /**
     * Whether the node is part of code that means what it says: it is not quoted, nor within a
     * macro that is unknown, has a notation of its own, or expects a failure. Unlike {@link
     * #isCode}, this also holds for a node that does not run itself, such as a signature.
     */
    public boolean isPlainCode(Node node) {
        Node code = node.kind().isTrivia() ? node.parent() : node;
        for (int id = code == null ? FlatTree.NONE : FlatTree.idOf(code); id != FlatTree.NONE;
                id = tree.parent(id)) {
            if (walked.notations.get(id)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the node is a name that means a global, and one that this file does not define. */
    public boolean isForeignGlobal(Node name) {
        Reference reference = referenceAt(name);
        return reference != null && reference.binding().isGlobal()
                && !reference.binding().isDefinedHere;
    }

    /** Whether the node calls Base's {@code throw}, {@code rethrow} or {@code error}. */
    public boolean isThrow(Node node) {
        Node callee = node.kind() == Kind.CALL ? node.part(0) : null;
        return callee != null && Throwers.isSpelledAsOne(callee)
                && Throwers.isBases(walked.byToken[tree.firstToken(FlatTree.idOf(callee))]);
    }

    /** Each {@code _} that stands where a value is read. It is no variable, so no reference. */
    public List<Node> placeholderReads() {
        return Collections.unmodifiableList(walked.placeholderReads);
    }

    /** Whether the name stands anywhere in quoted code, as a symbol, or after a docstring. */
    public boolean isQuoted(String name) {
        Symbol symbol = walked.symbols.find(name);
        return symbol != null && symbol.isQuoted;
    }

    /** Whether nothing takes the value of an expression, such as a statement before another. */
    public boolean isDiscarded(Node expression) {
        return Values.isDiscarded(expression, macros);
    }
}
