package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code struct}, {@code abstract type} or {@code primitive type}.
 *
 * @param name a name, unless it is interpolated or malformed
 */
public record TypeDefinition(
        Node node, Node name, List<TypeParameter> typeParameters, @Nullable Node supertype) {
    /** {@code x::T}, perhaps after {@code const} or a macro, or with a default. */
    public record Field(Node node, Node name, @Nullable Node type, @Nullable Node defaultValue) {
        public static @Nullable Field of(Node statement) {
            Node type = null;
            Node defaultValue = null;
            Node node = statement;
            while (node != null) {
                switch (node.kind()) {
                    case IDENTIFIER, VAR_NAME, INTERPOLATION -> {
                        return new Field(statement, node, type, defaultValue);
                    }
                    case TYPED -> type = node.part(1);
                    case ASSIGNMENT -> defaultValue = node.part(1);
                    case CONST, MACRO_CALL, DOCUMENTED -> { }
                    default -> {
                        return null;
                    }
                }
                boolean follows = node.kind() == Kind.MACRO_CALL || node.kind() == Kind.DOCUMENTED;
                node = node.part(follows ? 1 : 0);
            }
            return null;
        }
    }

    public static @Nullable TypeDefinition of(@Nullable Node node) {
        boolean isType = Nodes.is(node, Kind.STRUCT) || Nodes.is(node, Kind.ABSTRACT_TYPE)
                || Nodes.is(node, Kind.PRIMITIVE_TYPE);
        Node first = node != null && isType ? node.part(0) : null;
        if (node == null || first == null) {
            return null;
        }
        Node head = Nodes.unwrap(first);
        Operation subtyping = Operation.of(head);
        Node supertype = subtyping == null ? null : subtyping.right();
        head = subtyping == null ? head : Nodes.unwrap(subtyping.left());
        Node name = head.kind() == Kind.CURLY ? head.part(0) : null;
        return name == null ? new TypeDefinition(node, head, List.of(), supertype)
                : new TypeDefinition(node, name, TypeParameter.from(name.nextPart()), supertype);
    }

    /** A struct's block; otherwise null. */
    public @Nullable Node body() {
        return node.kind() == Kind.STRUCT ? node.part(1) : null;
    }

    /** The fields that stand directly in a struct's block. */
    public List<Field> fields() {
        Node body = body();
        List<Field> fields = new ArrayList<>();
        for (Node part = body == null ? null : body.part(0); part != null; part = part.nextPart()) {
            Field field = Field.of(part);
            if (field != null) {
                fields.add(field);
            }
        }
        return fields;
    }
}
