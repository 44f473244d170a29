package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Use;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads off the scopes how a file uses each global, and which ones its functions assign. */
final class GlobalUses {
    private final FlatTree tree;
    private final OutlineBuilder out;

    GlobalUses(FlatTree tree, OutlineBuilder out) {
        this.tree = tree;
        this.out = out;
    }

    void read(Scopes scopes) {
        for (Binding global : scopes.globals()) {
            Scope module = global.scope();
            read(global, module.parent() == null ? 0 : out.sectionAt(module.node().end() - 1));
        }
    }

    private void read(Binding global, int section) {
        int bits = 0;
        Scope reader = null;
        boolean hasTellingCalls =
                Probes.asksForGlobal(global.name()) || global.name().equals("typeof");
        List<Reference> references = global.references();
        for (int i = 0; i < references.size(); i++) {
            Reference reference = references.get(i);
            Role role = reference.role();
            if (role == Role.PROBE) {
                bits |= Use.PROBED.bit();
            } else if (role.reads()) {
                bits |= (reference.doubt() == Doubt.INSIDE_MACRO ? Use.MENTIONED : Use.READ).bit();
                if ((bits & Use.READ_AGAIN.bit()) == 0) {
                    Scope statement = outermost(reference.scope());
                    bits |= reader == null || reader.equals(statement) ? 0 : Use.READ_AGAIN.bit();
                    reader = statement;
                }
                if ((bits & Use.READ_AT_TOP.bit()) == 0 && reference.scope().function() == null) {
                    bits |= Use.READ_AT_TOP.bit();
                }
                int id = FlatTree.idOf(reference.node());
                int next = tree.code(tree.lastToken(id) + 1);
                if (next == Token.DOT || (next == Token.OPEN_PAREN
                        && ((bits & Use.CALLED.bit()) == 0 || hasTellingCalls))) {
                    bits |= readUser(global.name(), id, section);
                }
            } else if (defines(reference) && !out.declares(section, global.name())) {
                Origin origin = reference.place().isCertain() ? Origin.WRITTEN : Origin.GUESSED;
                out.declare(reference.node(), List.of(global.name()), Declaration.Sort.VARIABLE,
                        Context.FILE.inSection(section).from(origin));
            }
        }
        if (bits != 0) {
            out.use(section, global.name(), bits);
        }
    }

    private static boolean defines(Reference reference) {
        Role role = reference.role();
        return role == Role.DECLARE ? reference.scope().isGlobal() : role != Role.IMPORT;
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
