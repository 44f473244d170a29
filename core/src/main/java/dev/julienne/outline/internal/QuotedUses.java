package dev.julienne.outline.internal;

import dev.julienne.outline.Use;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Notes the names in quoted code, of which the scopes know nothing. */
final class QuotedUses {
    private final FlatTree tree;
    private final Scopes scopes;
    private final Statements statements;
    private final OutlineBuilder out;

    QuotedUses(FlatTree tree, Scopes scopes, Statements statements, OutlineBuilder out) {
        this.tree = tree;
        this.scopes = scopes;
        this.statements = statements;
        this.out = out;
    }

    void read() {
        int[] quotes = tree.idsOf(Kind.QUOTE);
        int[] blocks = tree.idsOf(Kind.QUOTE_BLOCK);
        // Inner nodes are in post-order, so going down meets a quote before those within it.
        int covered = Integer.MAX_VALUE;
        for (int quote = quotes.length - 1, block = blocks.length - 1; quote >= 0 || block >= 0;) {
            boolean isBlock = quote < 0 || (block >= 0 && blocks[block] > quotes[quote]);
            int id = isBlock ? blocks[block--] : quotes[quote--];
            if (tree.start(id) < covered) {
                covered = tree.start(id);
                read(tree.node(id));
            }
        }
    }

    private void read(Node quote) {
        int section = out.sectionAt(quote.start());
        String symbol = Nodes.symbolValue(quote);
        if (symbol != null) {
            Place place = scopes.placeOf(quote);
            boolean isListed = place == null || place.scope().function() == null;
            out.use(section, symbol, Use.SYMBOL.bit() | (isListed ? Use.LISTED.bit() : 0));
        } else {
            noteNames(FlatTree.idOf(quote), section, Use.MENTIONED.bit());
            statements.walk(quote.part(0), Context.FILE.inSection(section).quoted().elsewhere());
        }
    }

    /** Notes a use of each name in a node. */
    void noteNames(int id, int section, int bits) {
        for (int token = tree.firstToken(id), last = tree.lastToken(id); token <= last; token++) {
            Kind kind = tree.kind(token);
            String name = kind == Kind.IDENTIFIER || kind == Kind.OPERATOR ? nameAt(token) : null;
            if (name != null) {
                out.use(section, name, bits);
            }
        }
    }

    private @Nullable String nameAt(int token) {
        int parent = tree.parent(token);
        Kind user = parent == FlatTree.NONE ? Kind.SOURCE_FILE : tree.kind(parent);
        if (user == Kind.MACRO_NAME) {
            return Names.of(tree, parent);
        }
        return user == Kind.STRING_MACRO ? MacroCall.nameOfPrefix(tree.node(parent))
                : Names.of(tree, token);
    }
}
