package dev.julienne.outline.internal;

import dev.julienne.outline.Gap;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import java.util.Objects;

/** Notes where a module is passed on as a value, since whoever gets it can run any code there. */
final class PassedModules {
    private PassedModules() {}

    /** Takes a global with a capital. Only the package stage knows whether that is a module. */
    static void ofName(FlatTree tree, int id, boolean isAtTop, int section, OutlineBuilder out) {
        int user = tree.parent(id);
        user = tree.kind(user) == Kind.ASSIGNMENT ? tree.parent(user) : user;
        user = tree.kind(user) == Kind.PARAMETERS ? tree.parent(user) : user;
        Kind kind = tree.kind(user);
        if (kind != Kind.CALL && kind != Kind.TUPLE && kind != Kind.VECTOR) {
            return;
        }
        // A call that is a statement is there for its effect.
        Kind around = tree.kind(tree.parent(user));
        boolean mayChange = kind != Kind.CALL ? isAtTop && around == Kind.ITERATION
                : around == Kind.BLOCK || around == Kind.SOURCE_FILE
                        || (isAtTop && around == Kind.ASSIGNMENT);
        if (mayChange) {
            Node name = tree.node(id);
            note(tree.node(user), Context.FILE.inSection(section).inModule(name.text()), out);
        }
    }

    /** Takes {@code @__MODULE__} as a keyword's value, in a variable, or before a pipe. */
    static void ofOwn(Node module, Context context, OutlineBuilder out) {
        Node user = module.parent();
        while (user != null && user.kind() == Kind.PARENS) {
            user = user.parent();
        }
        if (user != null && user.kind() == Kind.ASSIGNMENT) {
            Node list = user.parent();
            list = list != null && list.kind() == Kind.PARAMETERS ? list.parent() : list;
            note(Objects.requireNonNullElse(list, user), context, out);
        } else if (user != null && user.kind() == Kind.BINARY
                && Objects.requireNonNull(user.operator()).is("|>")) {
            note(user, context, out);
        }
    }

    private static void note(Node user, Context context, OutlineBuilder out) {
        Call call = Call.of(user);
        out.gap(user, Gap.Sort.PASSED, Wildcard.ANYTHING, call == null ? "" : receiver(call),
                context);
    }

    /** The callee's name, with its prefix unless that is Julia's: {@code Other.fill} is its own. */
    static String receiver(Call call) {
        List<String> path = Nodes.path(call.callee());
        if (path.isEmpty()) {
            return "";
        }
        boolean isJulias = path.get(0).equals("Base") || path.get(0).equals("Core");
        return isJulias ? path.get(path.size() - 1) : String.join(".", path);
    }
}
