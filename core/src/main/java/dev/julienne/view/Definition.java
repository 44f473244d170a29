package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a statement defines or, after a docstring, refers to.
 *
 * @param node the statement without the macros that decorate it
 * @param nameNode the node of the name, without a module; null if it is computed or absent
 * @param signature that of a function or macro, even if it has no arguments; otherwise null
 */
public record Definition(
        Sort sort, Node node, @Nullable Node nameNode, @Nullable Signature signature) {
    /** What is defined. */
    public enum Sort {
        FUNCTION,
        MACRO,
        TYPE,
        MODULE,
        VARIABLE,
        /** A bare name, which does not show what it stands for. */
        NAME,
        OTHER
    }

    public static Definition of(Node statement) {
        Node node = undecorated(statement);
        return switch (node.kind()) {
            case FUNCTION, SHORT_FUNCTION, MACRO -> {
                FunctionDefinition function = FunctionDefinition.of(node);
                yield method(node, function == null ? null : function.signature());
            }
            case CALL, WHERE -> method(node, Signature.of(node));
            case STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE -> named(Sort.TYPE, node, node.part(0));
            case MODULE -> named(Sort.MODULE, node, node.part(0));
            case CONST, GLOBAL, ASSIGNMENT -> named(Sort.VARIABLE, node, node.part(0));
            case IDENTIFIER, VAR_NAME, OPERATOR, FIELD, PARENS -> named(Sort.NAME, node, node);
            case QUOTE -> quotedMacro(node);
            case MACRO_CALL -> MacroCall.is(node, "@enum")
                    ? named(Sort.TYPE, node, node.part(1)) : other(node);
            default -> other(node);
        };
    }

    /** Without a module, and with a macro's {@code @}; null if it is computed or absent. */
    public @Nullable String name() {
        String name = nameNode == null ? null : nameNode.name();
        return name != null && sort == Sort.MACRO && !name.startsWith("@") ? "@" + name : name;
    }

    /** The part of a method's signature that has the arguments; null if there is none. */
    public @Nullable Node call() {
        return signature == null ? null : signature.call();
    }

    public boolean isCallable() {
        return sort == Sort.FUNCTION || sort == Sort.MACRO;
    }

    /** True for a definition, and false for a mere name or call. */
    public boolean defines() {
        return switch (node.kind()) {
            case FUNCTION, SHORT_FUNCTION, MACRO -> true;
            default -> sort == Sort.TYPE || sort == Sort.MODULE || sort == Sort.VARIABLE;
        };
    }

    private static Node undecorated(Node statement) {
        Node node = MacroCall.undecorated(statement);
        return switch (node.kind()) {
            case FUNCTION, SHORT_FUNCTION, MACRO, STRUCT, ABSTRACT_TYPE, CONST, MODULE -> node;
            default -> statement;
        };
    }

    private static Definition method(Node node, @Nullable Signature signature) {
        if (signature == null || (signature.call() == null && node.kind() == Kind.WHERE)) {
            return other(node);
        }
        return new Definition(node.kind() == Kind.MACRO ? Sort.MACRO : Sort.FUNCTION, node,
                Nodes.lastNameNode(signature.callee()), signature);
    }

    /** {@code :(@m)}. */
    private static Definition quotedMacro(Node quote) {
        Node inner = quote.part(0);
        MacroCall call = inner == null ? null : MacroCall.of(Nodes.unwrap(inner));
        return call == null ? other(quote)
                : new Definition(Sort.MACRO, quote, Nodes.lastNameNode(call.callee()), null);
    }

    private static Definition other(Node node) {
        return new Definition(Sort.OTHER, node, null, null);
    }

    private static Definition named(Sort sort, Node node, @Nullable Node head) {
        Node name = head;
        while (name != null) {
            switch (name.kind()) {
                case BINARY, TYPED, ASSIGNMENT, CONST, GLOBAL -> name = name.part(0);
                default -> {
                    return new Definition(sort, node, Nodes.lastNameNode(name), null);
                }
            }
        }
        return new Definition(sort, node, null, null);
    }
}
