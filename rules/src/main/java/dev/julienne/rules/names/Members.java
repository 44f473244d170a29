package dev.julienne.rules.names;

import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the members that code takes from a module. */
final class Members {
    /** The {@code b} of {@code A.b}, where {@code A} is a module. */
    record Access(JuliaModule owner, String name, Node node, Meaning meaning) {}

    private Members() {}

    /** Nothing can be said of the members of a package that is not at hand. */
    static boolean areKnown(@Nullable JuliaModule module) {
        return module != null && (module.isStandard() || module.program() != null);
    }

    /** Those of {@code A.B.c}, in order, given the reference to {@code A} and what that means. */
    static List<Access> of(Reference first, Meaning start, PackageView pkg) {
        List<Access> accesses = new ArrayList<>(1);
        Node left = first.node();
        // In `@A.m`, the module's name stands after the `@`.
        boolean followsSign = Nodes.is(left.parent(), Kind.MACRO_NAME);
        left = followsSign ? Objects.requireNonNull(left.parent()) : left;
        JuliaModule owner = pkg.moduleOf(start);
        for (Node field = left.parent(); owner != null && field != null
                && field.kind() == Kind.FIELD && left.equals(field.part(0));
                field = field.parent()) {
            Node node = Nodes.lastNameNode(field);
            String name = node == null ? null : nameOf(node, field, followsSign);
            if (node == null || name == null) {
                break;
            }
            Meaning meaning = pkg.lookup(owner, name);
            accesses.add(new Access(owner, name, node, meaning));
            owner = meaning.isDefined() ? pkg.moduleOf(meaning) : null;
            left = field;
        }
        return accesses;
    }

    private static @Nullable String nameOf(Node node, Node field, boolean followsSign) {
        Node user = field.parent();
        String name = node.name();
        if (name == null || user == null || !field.equals(user.part(0))) {
            return name;
        } else if (user.kind() == Kind.STRING_MACRO) {
            return MacroCall.nameOfPrefix(user);
        }
        boolean defines = user.kind() == Kind.CALL && Nodes.is(user.parent(), Kind.MACRO)
                && user.equals(Objects.requireNonNull(user.parent()).part(0));
        boolean isMacro = defines || (followsSign && user.kind() == Kind.MACRO_CALL);
        return isMacro && !name.startsWith("@") ? "@" + name : name;
    }
}
