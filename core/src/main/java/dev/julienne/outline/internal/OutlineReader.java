package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Use;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes an outline: the entries by a walk, and then the uses from the scopes and the quotes. */
public final class OutlineReader {
    private static final String NOTEBOOK = "### A Pluto.jl notebook ###";

    private final FlatTree tree;
    private final Scopes scopes;
    private final Collected out = new Collected();
    private final Statements statements;

    private OutlineReader(FlatTree tree, Scopes scopes) {
        this.tree = tree;
        this.scopes = scopes;
        statements = new Statements(tree, scopes, out);
    }

    public static Outline read(SyntaxTree tree, Scopes scopes) {
        OutlineReader reader = new OutlineReader((FlatTree) tree, scopes);
        reader.statements.walk(tree.root(), Context.FILE);
        for (Scope scope : scopes.all()) {
            if (scope.sort() == Scope.Sort.MODULE) {
                int section = scope.parent() == null
                        ? 0 : reader.out.sectionAt(scope.node().end() - 1);
                for (Binding global : scope.bindings()) {
                    reader.global(global, section);
                }
            }
        }
        reader.quotes();
        if (reader.startsWith(NOTEBOOK)) {
            reader.notebook();
        }
        if (!tree.errors().isEmpty()) {
            reader.spelled(FlatTree.idOf(tree.root()), 0,
                    Use.GENERATED.bit() | Use.MENTIONED.bit());
        }
        return reader.out.finish(reader.sort());
    }

    private boolean startsWith(String start) {
        int length = Math.min(start.length(), tree.source().length());
        return tree.source().slice(0, length).equals(start);
    }

    /** Pluto adds names of its own, and a {@code @bind} usually stands within Markdown. */
    private void notebook() {
        for (String name : List.of("@bind", "PlutoRunner", "embed_display")) {
            out.use(0, name, Use.GENERATED.bit());
        }
        Matcher bound = Pattern.compile("@bind[ (]\\s*([^\\s,()]+)")
                .matcher(tree.source().toString());
        while (bound.find()) {
            out.use(0, bound.group(1), Use.GENERATED.bit());
        }
    }

    private Outline.Sort sort() {
        if (!tree.errors().isEmpty()) {
            return Outline.Sort.BROKEN;
        } else if (startsWith("#!") || startsWith(NOTEBOOK)) {
            return Outline.Sort.PROGRAM;
        }
        for (Node part = tree.root().part(0); part != null; part = part.nextPart()) {
            Call call = Call.of(part);
            if (call != null && !call.calls("include")) {
                return Outline.Sort.SCRIPT;
            }
        }
        return Outline.Sort.DEFINITIONS;
    }

    private void global(Binding global, int section) {
        int bits = 0;
        Scope reader = null;
        for (Reference reference : global.references()) {
            Role role = reference.role();
            if (role == Role.PROBE) {
                bits |= Use.PROBED.bit();
            } else if (role.reads()) {
                Scope statement = outermost(reference.scope());
                bits |= (reference.doubt() == Doubt.INSIDE_MACRO ? Use.MENTIONED : Use.READ).bit();
                bits |= reader == null || reader.equals(statement) ? 0 : Use.READ_AGAIN.bit();
                bits |= surroundings(reference, section);
                reader = statement;
            }
            boolean defines = role != Role.IMPORT && role != Role.UPDATE
                    && (role.writes() || role == Role.DECLARE && reference.scope().isGlobal());
            if (defines && !out.declares(section, global.name())) {
                Context context = Context.FILE.inSection(section).from(reference.place().isCertain()
                        ? Declaration.Origin.WRITTEN : Declaration.Origin.GUESSED);
                out.declare(reference.node(), List.of(global.name()), Declaration.Sort.VARIABLE,
                        context);
            }
        }
        if (bits != 0) {
            out.use(section, global.name(), bits);
        }
    }

    private static Scope outermost(Scope inner) {
        Scope scope = inner;
        for (Scope outer = scope.parent(); outer != null && !outer.isGlobal() && !scope.isGlobal();
                outer = outer.parent()) {
            scope = outer;
        }
        return scope;
    }

    /** Notes the members that are taken from a global, and returns whether it is called. */
    private int surroundings(Reference reference, int section) {
        int id = FlatTree.idOf(reference.node());
        int parent = tree.parent(id);
        if (parent == FlatTree.NONE || tree.firstPart(parent) != id) {
            return 0;
        }
        Kind kind = tree.kind(parent);
        if (kind == Kind.CALL && reference.name().startsWith("isdefined")) {
            probed(tree.node(parent), section);
        }
        for (int field = parent; tree.kind(field) == Kind.FIELD; field = tree.parent(field)) {
            String member = Nodes.lastName(tree.node(field));
            if (member != null) {
                out.use(section, member, Use.MEMBER.bit());
            }
        }
        return kind == Kind.CALL || kind == Kind.DOT_CALL ? Use.CALLED.bit() : 0;
    }

    private void probed(Node call, int section) {
        Node name = call.part(2);
        Call symbol = Call.of(name);
        String value = symbol != null && symbol.calls("Symbol")
                ? Nodes.stringValue(symbol.node().part(1)) : Nodes.symbolValue(name);
        if (value != null) {
            out.use(section, value, Use.PROBED.bit());
        }
    }

    private void quotes() {
        // Inner nodes are in post-order, so going down meets a quote before those within it.
        int covered = Integer.MAX_VALUE;
        for (int id = tree.rootId(); id > tree.tokenCount(); id--) {
            Kind kind = tree.kind(id);
            if ((kind == Kind.QUOTE || kind == Kind.QUOTE_BLOCK) && tree.start(id) < covered) {
                covered = tree.start(id);
                quote(tree.node(id));
            }
        }
    }

    private void quote(Node quote) {
        int section = out.sectionAt(quote.start());
        String symbol = Nodes.symbolValue(quote);
        if (symbol != null) {
            Place place = scopes.placeOf(quote);
            boolean isListed = place == null || place.scope().function() == null;
            out.use(section, symbol, Use.SYMBOL.bit() | (isListed ? Use.LISTED.bit() : 0));
        } else {
            spelled(FlatTree.idOf(quote), section, Use.MENTIONED.bit());
            statements.walk(quote.part(0), Context.FILE.inSection(section).quoted().elsewhere());
        }
    }

    private void spelled(int id, int section, int bits) {
        for (int token = tree.firstToken(id); token <= tree.lastToken(id); token++) {
            Kind kind = tree.kind(token);
            String name = kind == Kind.IDENTIFIER || kind == Kind.OPERATOR ? nameAt(token) : null;
            if (name != null) {
                out.use(section, name, bits);
            }
        }
    }

    private @Nullable String nameAt(int token) {
        Node node = tree.node(token);
        Node parent = node.parent();
        if (parent != null && parent.kind() == Kind.MACRO_NAME) {
            return parent.name();
        }
        return Nodes.is(parent, Kind.STRING_MACRO) ? "@" + node.name() + "_str" : node.name();
    }
}
