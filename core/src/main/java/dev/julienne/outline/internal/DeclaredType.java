package dev.julienne.outline.internal;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type's definition, read off its text. */
public record DeclaredType(Sort sort, List<TypeTree> parameters, TypeTree supertype,
        List<Field> fields, boolean hasInnerConstructors, boolean isFullyRead, List<String> macros)
        implements TypeDeclaration {

    /** What {@code @enum} defines. */
    static final DeclaredType ENUM = new DeclaredType(Sort.PRIMITIVE, List.of(),
            TypeTree.named(List.of("Base", "Enum")), List.of(), false, true, List.of());

    record DeclaredField(String name, TypeTree type, boolean hasDefault) implements Field {}

    /** The reader gains the type's parameters as variables. */
    public static DeclaredType read(TypeDefinition type, TypeTreeReader reader) {
        List<TypeTree> parameters = reader.declare(type.typeParameters());
        List<Field> fields = new ArrayList<>();
        boolean hasFunctions = false;
        boolean isFullyRead = true;
        for (TypeTree parameter : parameters) {
            isFullyRead &= parameter.sort() == TypeTree.Sort.PARAMETER;
        }
        Node body = type.body();
        for (Node part = body == null ? null : body.part(0); part != null; part = part.nextPart()) {
            TypeDefinition.Field field = TypeDefinition.Field.of(part);
            String name = field == null ? null : field.name().name();
            if (field != null && name != null && !isUnderMacro(field, reader.macros())) {
                fields.add(new DeclaredField(
                        name, reader.read(field.type()), field.defaultValue() != null));
            } else if (boundedName(part) != null) {
                fields.add(new DeclaredField(
                        String.valueOf(boundedName(part)), TypeTree.UNKNOWN, false));
            } else if (functionIn(part) != null) {
                hasFunctions = true;
            } else {
                isFullyRead &= part.kind() == Kind.STRING || part.kind() == Kind.STRING_MACRO;
            }
        }
        return new DeclaredType(sortOf(type.node()), parameters, reader.read(type.supertype()),
                List.copyOf(fields), hasFunctions, isFullyRead, macrosAround(type.node()));
    }

    /** The {@code x} of {@code x <: Real}, which a macro turns into a field and a parameter. */
    private static @Nullable String boundedName(Node statement) {
        Operation bound = Operation.of(statement);
        return bound != null && bound.is("<:") ? bound.left().name() : null;
    }

    /** The method that a statement of a struct defines, under any docstring and macros. */
    static @Nullable Node functionIn(Node statement) {
        Node inner = MacroCall.undecorated(statement.kind() == Kind.DOCUMENTED
                ? Objects.requireNonNull(statement.lastPart()) : statement);
        inner = inner.kind() == Kind.GLOBAL ? inner.part(0) : inner;
        return Nodes.is(inner, Kind.FUNCTION) || Nodes.is(inner, Kind.SHORT_FUNCTION)
                ? inner : null;
    }

    /** {@code @atomic x::Int} is syntax of a field. {@code @inherit Base} only looks like one. */
    private static boolean isUnderMacro(TypeDefinition.Field field, Macros macros) {
        for (Node outer = field.name(); outer != null && Nodes.contains(field.node(), outer);
                outer = outer.parent()) {
            if (outer.kind() == Kind.MACRO_CALL && !macros.isCall(outer, Trait.MARKS_FIELD)) {
                return true;
            }
        }
        return false;
    }

    private static Sort sortOf(Node definition) {
        return switch (definition.kind()) {
            case ABSTRACT_TYPE -> Sort.ABSTRACT;
            case PRIMITIVE_TYPE -> Sort.PRIMITIVE;
            default -> definition.children().get(0).is("mutable")
                    ? Sort.MUTABLE_STRUCT : Sort.STRUCT;
        };
    }

    private static List<String> macrosAround(Node definition) {
        List<String> names = new ArrayList<>(0);
        for (Node outer = definition.parent(); outer != null; outer = outer.parent()) {
            if (outer.kind() == Kind.MACRO_CALL) {
                names.add(Macros.spelling(outer));
            }
        }
        return List.copyOf(names);
    }
}
