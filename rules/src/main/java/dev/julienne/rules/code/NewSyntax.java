package dev.julienne.rules.code;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.rules.internal.Lines;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Syntax that came after Julia 1.6, with the minor number of the first version that has it. */
enum NewSyntax {
    MULTIDIMENSIONAL_LITERAL(7, "`;;` in an array literal"),
    PROPERTY_DESTRUCTURING(7, "destructuring by `(; name)`"),
    ESCAPED_LINE_END(7, "a backslash at the end of a line in a string"),
    BROADCAST_AND(7, "`.&&`"),
    BROADCAST_OR(7, "`.||`"),
    INLINING_AT_CALL(8, "a hint on inlining at a call"),
    INLINING_IN_BODY(8, "a hint on inlining within a function's body"),
    CONST_FIELD(8, "a `const` field"),
    TYPED_GLOBAL(8, "a type on a global variable"),
    TRY_ELSE(8, "`else` after `catch`"),
    INNER_SLURP(9, "`...` before the last target of an assignment"),
    PUBLIC(11, "`public`");

    /** The kinds that {@link #of} looks at. */
    static final Set<Kind> KINDS = Set.of(Kind.MATRIX, Kind.TYPED_MATRIX, Kind.PARAMETERS,
            Kind.STRING, Kind.CONST, Kind.TYPED, Kind.ELSE, Kind.SPLAT, Kind.PUBLIC, Kind.BINARY,
            Kind.MACRO_CALL);
    /** The operators and macros that it looks at. */
    static final Set<String> NAMES = names();

    final int since;
    final String description;

    NewSyntax(int since, String description) {
        this.since = since;
        this.description = description;
    }

    private static Set<String> names() {
        Set<String> names = new HashSet<>(Macros.namesWith(Trait.CONTROLS_INLINING));
        names.add(".&&");
        names.add(".||");
        return Set.copyOf(names);
    }

    static @Nullable NewSyntax of(Node node, Scopes scopes) {
        Node parent = Objects.requireNonNull(node.parent());
        return switch (node.kind()) {
            case MATRIX, TYPED_MATRIX ->
                    Nodes.isMultidimensional(node) ? MULTIDIMENSIONAL_LITERAL : null;
            case PARAMETERS -> parent.kind() == Kind.TUPLE && isBound(node.part(0), scopes)
                    && !isListOfArguments(parent) ? PROPERTY_DESTRUCTURING : null;
            case STRING -> parent.kind() != Kind.STRING_MACRO && escapesLineEnd(node)
                    ? ESCAPED_LINE_END : null;
            case CONST -> Nodes.is(parent.parent(), Kind.STRUCT) && isFirstOfItsKind(node, parent)
                    ? CONST_FIELD : null;
            case TYPED -> isTypedGlobal(node, parent, scopes) ? TYPED_GLOBAL : null;
            case ELSE -> parent.kind() == Kind.TRY ? TRY_ELSE : null;
            case SPLAT -> parent.kind() == Kind.TUPLE && node.nextPart() != null
                    && !Nodes.is(node.nextPart(), Kind.PARAMETERS) && isBound(node.part(0), scopes)
                    ? INNER_SLURP : null;
            case PUBLIC -> PUBLIC;
            case BINARY -> broadcast(node.operator());
            case MACRO_CALL ->
                    scopes.macros().isCall(node, Trait.CONTROLS_INLINING) ? inlining(node) : null;
            default -> null;
        };
    }

    /** One finding speaks for all the fields of a struct. */
    private static boolean isFirstOfItsKind(Node node, Node parent) {
        Node first = parent.part(0);
        while (first != null && first.kind() != node.kind()) {
            first = first.nextPart();
        }
        return node.equals(first);
    }

    private static @Nullable NewSyntax broadcast(@Nullable Node operator) {
        return operator == null ? null
                : operator.is(".&&") ? BROADCAST_AND : operator.is(".||") ? BROADCAST_OR : null;
    }

    private static @Nullable NewSyntax inlining(Node call) {
        Node code = call.part(1);
        Kind kind = code == null ? null : Nodes.unwrap(code).kind();
        return kind == null ? INLINING_IN_BODY
                : kind == Kind.CALL || kind == Kind.DO ? INLINING_AT_CALL : null;
    }

    private static boolean isBound(@Nullable Node target, Scopes scopes) {
        Node name = target != null && target.kind() == Kind.TYPED ? target.part(0) : target;
        Reference reference = name != null && Nodes.isName(name) ? scopes.referenceAt(name) : null;
        return reference != null && reference.role().writes();
    }

    /** In {@code (; k) -> k}, the name is a keyword. */
    private static boolean isListOfArguments(Node tuple) {
        Node outer = tuple.parent();
        while (Nodes.is(outer, Kind.WHERE) || Nodes.is(outer, Kind.TYPED)) {
            outer = Objects.requireNonNull(outer).parent();
        }
        FunctionDefinition function = FunctionDefinition.of(outer);
        return function != null && tuple.equals(function.signature().call());
    }

    private static boolean isTypedGlobal(Node typed, Node parent, Scopes scopes) {
        Node name = parent.kind() == Kind.ASSIGNMENT || parent.kind() == Kind.GLOBAL
                ? typed.part(0) : null;
        Reference reference = name != null && Nodes.isName(name) ? scopes.referenceAt(name) : null;
        return reference != null && !reference.role().reads() && reference.binding().isGlobal();
    }

    private static boolean escapesLineEnd(Node string) {
        byte[] bytes = string.tree().source().bytes();
        for (Node part = string.part(0); part != null; part = part.nextPart()) {
            int end = part.kind() == Kind.STRING_TEXT ? part.end() : 0;
            for (int at = part.start(); at + 1 < end; at++) {
                if (bytes[at] == '\\' && Lines.isLineEnd(bytes[++at])) {
                    return true;
                }
            }
        }
        return false;
    }
}
