package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Use;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Role;
import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.ReferenceTable;
import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads off the scopes how a file uses each global, and which ones its functions assign. */
final class GlobalUses {
    private static final int READ = Use.READ.bit();
    private static final int READ_AGAIN = Use.READ_AGAIN.bit();
    private static final int READ_AT_TOP = Use.READ_AT_TOP.bit();
    private static final int MENTIONED = Use.MENTIONED.bit();
    private static final int CALLED = Use.CALLED.bit();

    /** No use, but a mark on a function of which each call may tell of another name. */
    private static final int TELLING = Integer.MIN_VALUE;

    private final FileTables tables;
    private final FlatTree tree;
    private final OutlineBuilder out;

    /** By binding: its uses so far, and the statement that last read it, plus one. */
    private final int[] uses;

    private final int[] readers;

    /** By scope: the outermost local one around it, and the section of its module. */
    private final int[] statements;

    private final int[] sections;

    GlobalUses(FileTables tables, OutlineBuilder out) {
        this.tables = tables;
        this.out = out;
        tree = tables.tree;
        uses = new int[tables.bindings.size()];
        readers = new int[uses.length];
        statements = new int[tables.scopes.size()];
        sections = new int[statements.length];
        ScopeTable scopes = tables.scopes;
        for (int scope = 1; scope < statements.length; scope++) {
            int parent = scopes.parents.get(scope);
            boolean isOutermost = scopes.isGlobal(scope) || scopes.isGlobal(parent);
            statements[scope] = isOutermost ? scope : statements[parent];
            sections[scope] = scopes.modules.get(scope) != scope ? sections[parent]
                    : out.sectionAt(tree.end(scopes.nodes.get(scope)) - 1);
        }
    }

    void read() {
        ReferenceTable references = tables.references;
        for (int row = 0; row < references.size; row++) {
            int binding = references.bindings[row];
            if (tables.bindings.has(binding, BindingTable.GLOBAL)) {
                Role role = references.role(row);
                if (role == Role.READ || role == Role.UPDATE) {
                    noteRead(row, binding);
                } else if (role == Role.PROBE) {
                    uses[binding] |= Use.PROBED.bit();
                } else if (role != Role.IMPORT) {
                    noteWrite(row, role);
                }
            }
        }
        for (int binding = 0; binding < uses.length; binding++) {
            if (uses[binding] != 0) {
                int origin = tables.bindings.origins.get(binding);
                out.use(sections[tables.scopeOf(origin)], tables.nameOf(origin),
                        uses[binding] & ~TELLING);
            }
        }
    }

    private void noteRead(int reference, int binding) {
        int scope = tables.scopeOf(reference);
        int reader = statements[scope] + 1;
        boolean isInMacro = tables.doubtOf(reference) == Doubt.INSIDE_MACRO;
        int bits = uses[binding] | (isInMacro ? MENTIONED : READ);
        bits |= readers[binding] == 0 || readers[binding] == reader ? 0 : READ_AGAIN;
        bits |= tables.scopes.isGlobal(tables.scopes.frames.get(scope)) ? READ_AT_TOP : 0;
        readers[binding] = reader;
        int id = tables.references.nodes[reference];
        int next = tree.code(tree.lastToken(id) + 1);
        if (next == Token.DOT
                || (next == Token.OPEN_PAREN && (bits & (CALLED | TELLING)) != CALLED)) {
            String name = tables.nameOf(reference);
            bits |= readUser(name, id, sections[scope]);
            bits |= Probes.asksForGlobal(name) || name.equals("typeof") ? TELLING : 0;
        } else if (endsItem(next) && isCapital(tree.source().byteAt(tree.start(id)))) {
            PassedModules.ofName(tree, id, tables.scopes.isGlobal(scope), sections[scope], out);
        }
        uses[binding] = bits;
    }

    private static boolean endsItem(int token) {
        return token == Token.CLOSE_PAREN || token == Token.COMMA || token == Token.SEMICOLON
                || token == Token.CLOSE_BRACKET;
    }

    private static boolean isCapital(int letter) {
        return letter >= 'A' && letter <= 'Z';
    }

    private void noteWrite(int reference, Role role) {
        int scope = tables.scopeOf(reference);
        String name = tables.nameOf(reference);
        if ((role != Role.DECLARE || tables.scopes.isGlobal(scope))
                && !out.declares(sections[scope], name)) {
            Doubt doubt = tables.places.doubt(tables.references.places[reference]);
            out.declare(tree.node(tables.references.nodes[reference]), List.of(name),
                    Declaration.Sort.VARIABLE, Context.FILE.inSection(sections[scope])
                            .from(doubt == Doubt.NONE ? Origin.WRITTEN : Origin.GUESSED));
        }
    }

    /** Notes the members that are taken from a global, and returns whether it is called. */
    private int readUser(String name, int id, int section) {
        int parent = tree.parent(id);
        Kind kind = parent == FlatTree.NONE ? Kind.SOURCE_FILE : tree.kind(parent);
        if (kind == Kind.FIELD && tree.firstPart(parent) == id) {
            readMembers(parent, section);
        } else if ((kind == Kind.CALL || kind == Kind.DOT_CALL) && tree.firstPart(parent) == id) {
            readCall(name, parent, section);
            return Use.CALLED.bit();
        }
        return 0;
    }

    private void readMembers(int first, int section) {
        for (int field = first; tree.kind(field) == Kind.FIELD; field = tree.parent(field)) {
            String member = Nodes.lastName(tree.node(field));
            if (member != null) {
                out.use(section, member, Use.MEMBER.bit());
                int user = tree.parent(field);
                if (tree.kind(user) == Kind.CALL && tree.firstPart(user) == field) {
                    readCall(member, user, section);
                }
            }
        }
    }

    private void readCall(String callee, int call, int section) {
        if (Probes.asksForGlobal(callee)) {
            note(Probes.nameIn(tree.node(call)), Use.PROBED, section);
        } else if (callee.equals("typeof") && isTypeOfCallee(call)) {
            note(Nodes.lastName(tree.node(call).part(1)), Use.GENERATED, section);
        }
    }

    /** {@code (::typeof(f))(x) = ...} is a method of {@code f}. */
    private boolean isTypeOfCallee(int type) {
        int typed = tree.parent(type);
        int callee = tree.kind(typed) == Kind.TYPED ? tree.parent(typed) : FlatTree.NONE;
        if (callee == FlatTree.NONE || tree.kind(callee) != Kind.PARENS) {
            return false;
        }
        int call = tree.parent(callee);
        return tree.kind(call) == Kind.CALL && tree.firstPart(call) == callee;
    }

    private void note(@Nullable String name, Use use, int section) {
        if (name != null) {
            out.use(section, name, use.bit());
        }
    }
}
