package dev.julienne.scope;

import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of code with variables of its own. */
public final class Scope {
    /** What opens a scope. Later releases may add sorts. */
    public enum Sort {
        /** A file's top level, a module, or the body of a macro such as {@code @testitem}. */
        MODULE,
        /** Code under {@code @eval}: it sees no locals, and its globals are the module's. */
        TOP_LEVEL,
        /** A method, macro, lambda or {@code do} block, with its signature. */
        FUNCTION,
        /** A comprehension, a generator, or the body of a macro such as {@code @async}. */
        CLOSURE,
        /** {@code let}, or the body of a macro such as {@code @testset}. */
        LET,
        /** The body of a {@code for} or {@code while}. */
        LOOP,
        /** One of the blocks of a {@code try}. */
        TRY,
        /** A type's definition, or a {@code where} outside a signature. */
        TYPE
    }

    final List<Scope> children = new ArrayList<>(0);
    final ArrayList<Reference> references = new ArrayList<>();
    /** Those of its references that are not mere reads. */
    final ArrayList<Reference> writes = new ArrayList<>();
    final List<Binding> bindings = new ArrayList<>(0);
    /** The nearest scope that is not local. */
    final Scope top;
    /** The nearest scope that may run at another time than its parent. */
    final Scope frame;
    /** The order of the first reference in the body: those before it do not see its locals. */
    int bodyOrder;
    /** The names that unknown macros spell out here, each with its macro. */
    @Nullable Map<Symbol, Node> mentions;
    /** A statement or parameter here that is spliced in, or made by a macro not in the table. */
    @Nullable Node foreignStatement;
    boolean holdsForeignMacro;
    /** For a file's top level, what works out the paths to each read, until someone asks. */
    @Nullable Runnable pendingFlow;
    /** How many loops and {@code try}s are open when its body starts. */
    int regionDepth;
    private final Sort sort;
    private final Node node;
    private final @Nullable Scope parent;
    private final Scope module;
    private final Scope root;
    private final boolean isSoft;

    Scope(Sort sort, Node node, @Nullable Scope parent) {
        this.sort = sort;
        this.node = node;
        this.parent = parent;
        boolean isGlobal = sort == Sort.MODULE || sort == Sort.TOP_LEVEL;
        boolean isFrame = isGlobal || sort == Sort.FUNCTION || sort == Sort.CLOSURE;
        module = parent == null || sort == Sort.MODULE ? this : parent.module;
        root = parent == null ? this : parent.root;
        top = parent == null || isGlobal ? this : parent.top;
        frame = parent == null || isFrame ? this : parent.frame;
        isSoft = (sort == Sort.LOOP || sort == Sort.TRY) && parent != null
                && (parent.isGlobal() || parent.isSoft);
    }

    void finishFlow() {
        Runnable flow = root.pendingFlow;
        if (flow != null) {
            root.pendingFlow = null;
            flow.run();
        }
    }

    public Sort sort() {
        return sort;
    }

    /** The construct or macro call that opens it; for a file's top level, the root. */
    public Node node() {
        return node;
    }

    public @Nullable Scope parent() {
        return parent;
    }

    public List<Scope> children() {
        return Collections.unmodifiableList(children);
    }

    /** The nearest {@link Sort#MODULE}, which may be this. */
    public Scope module() {
        return module;
    }

    /** The nearest function or closure, which may be this; null in top-level code. */
    public @Nullable Scope function() {
        return frame.isGlobal() ? null : frame;
    }

    /** Whether an assignment here makes a global. */
    public boolean isGlobal() {
        return sort == Sort.MODULE || sort == Sort.TOP_LEVEL;
    }

    /** Whether only loops and {@code try}s lie between here and the top level. */
    public boolean isSoft() {
        return isSoft;
    }

    /** Its locals; for a module, every global that this file names in it. */
    public List<Binding> bindings() {
        return Collections.unmodifiableList(bindings);
    }

    /** The references that stand directly in it, in the order in which they run. */
    public List<Reference> references() {
        return Collections.unmodifiableList(references);
    }

    /** Those of {@link #references} whose role is not {@link Role#READ}. */
    public List<Reference> writes() {
        return Collections.unmodifiableList(writes);
    }

    /** Whether spliced code or a macro not in the table, here or deeper, may read its variables. */
    public boolean holdsForeignMacro() {
        return holdsForeignMacro;
    }
}
