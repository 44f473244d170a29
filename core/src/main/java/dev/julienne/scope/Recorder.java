package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the walk over a file has found so far, and where it is. */
final class Recorder {
    /** A step before the reference of this order. A {@code THROW} has its callee. */
    record Event(Step step, int order, @Nullable Reference callee) {}

    final Symbols symbols;
    final Scope root;
    final List<Scope> scopes = new ArrayList<>();
    final ArrayList<Reference> references;
    final List<Event> events = new ArrayList<>();
    final List<Node> placeholderReads = new ArrayList<>(0);
    /** By node id: the place of each node that runs, and the reference that a name makes. */
    final @Nullable Place[] places;
    final @Nullable Reference[] byToken;

    /** By node id: the outermost nodes that are quoted, or in a macro's own notation. */
    final BitSet notations = new BitSet();
    Place place;
    private final FlatTree tree;
    private int regionDepth;

    Recorder(FlatTree tree) {
        this.tree = tree;
        symbols = new Symbols(tree.source());
        root = new Scope(Scope.Sort.MODULE, tree.root(), null);
        scopes.add(root);
        place = new Place(root, Doubt.NONE, null);
        places = new Place[tree.rootId() + 1];
        byToken = new Reference[tree.tokenCount() + 1];
        references = new ArrayList<>(tree.tokenCount() / 4);
    }

    Scope scope() {
        return place.scope();
    }

    void runs(Node node) {
        places[FlatTree.idOf(node)] = place;
    }

    /** Enters a new scope, and returns the place to go back to. */
    Place open(Scope.Sort sort, Node node) {
        Place outer = place;
        Scope scope = new Scope(sort, node, outer.scope());
        outer.scope().children.add(scope);
        scopes.add(scope);
        place = outer.in(scope);
        startBody();
        return outer;
    }

    /** Ends the head of the current scope, which does not see the variables of its body. */
    void startBody() {
        scope().bodyOrder = references.size();
        scope().regionDepth = regionDepth;
    }

    void step(Step step) {
        if (step == Step.OPEN_LOOP || step == Step.OPEN_TRY) {
            regionDepth++;
        } else if (step == Step.CLOSE || step == Step.CLOSE_ENDLESS) {
            regionDepth--;
        }
        events.add(new Event(step, references.size(), null));
    }

    /** Notes code that is not in sight, and that may read any local: a macro's, or {@code $x}. */
    void mayReadAnything() {
        for (Scope scope = scope(); scope != null && !scope.holdsForeignMacro;
                scope = scope.parent()) {
            scope.holdsForeignMacro = true;
        }
    }

    void mayThrow(Node callee) {
        events.add(new Event(Step.THROW, references.size(),
                byToken[tree.firstToken(FlatTree.idOf(callee))]));
    }

    void read(Node name) {
        add(name, Role.READ, null);
    }

    /** Notes a use of a name's node. An underscore is no variable. */
    void add(Node name, Role role, Binding.@Nullable Sort declares) {
        Symbol symbol = symbols.of(name);
        if (!symbol.isPlaceholder) {
            add(symbol, name, role, declares);
        }
    }

    Reference add(Symbol symbol, Node node, Role role, Binding.@Nullable Sort declares) {
        Reference reference = new Reference(references.size(), symbol, node, role, declares, place);
        references.add(reference);
        Scope scope = scope();
        scope.references.add(reference);
        if (role != Role.READ) {
            scope.writes.add(reference);
        }
        byToken[tree.firstToken(FlatTree.idOf(node))] = reference;
        return reference;
    }

    /** The names that are spelled anywhere in a node, even as fields or symbols. */
    List<Symbol> spelledIn(Node node) {
        List<Symbol> spelled = new ArrayList<>();
        int id = FlatTree.idOf(node);
        for (int token = tree.firstToken(id), last = tree.lastToken(id); token <= last; token++) {
            if (tree.kind(token) == Kind.IDENTIFIER) {
                spelled.add(symbols.of(tree.node(token)));
            }
        }
        return spelled;
    }
}
