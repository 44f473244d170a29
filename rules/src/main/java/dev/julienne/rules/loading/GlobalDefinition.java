package dev.julienne.rules.loading;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Located;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A declaration of a global with the code that makes it, which may be in another file.
 *
 * @param node the type's definition, the enum's macro call, the assigned value, or else the name
 */
record GlobalDefinition(GlobalKind kind, Node node) {
    private static final Set<String> CONTAINERS = Set.of("Dict", "IdDict", "Ref", "Set", "Vector");

    /** Null unless the code surely gives the name a value whenever its file is loaded. */
    static @Nullable GlobalDefinition of(Located<Declaration> located, RuleContext context) {
        Declaration declaration = located.entry();
        if (declaration.origin() == Declaration.Origin.GUESSED
                || !declaration.guard().alwaysRuns()) {
            return null;
        }
        Node name = Resolved.nameOf(located, context);
        if (name == null) {
            return null;
        }
        GlobalDefinition member = inEnum(name, context.macros());
        if (member != null || declaration.origin() != Declaration.Origin.WRITTEN
                || isInLoop(name)) {
            return member;
        }
        return switch (declaration.sort()) {
            // `Alias{T}(x) = ...` only reads the name.
            case FUNCTION -> Nodes.is(name.parent(), Kind.CURLY)
                    ? null : new GlobalDefinition(GlobalKind.FUNCTION, name);
            case TYPE -> typeAround(name);
            case MODULE -> new GlobalDefinition(GlobalKind.MODULE, name);
            case CONSTANT -> assigned(GlobalKind.CONSTANT, name);
            case VARIABLE -> assigned(GlobalKind.VARIABLE, name);
            default -> null;
        };
    }

    /** Whether the value is a number, a string or the like, spelled out. */
    boolean isLiteral() {
        return switch (node.kind()) {
            case INTEGER, FLOAT, BOOL, CHAR, STRING -> true;
            default -> false;
        };
    }

    /** Whether the value is surely neither a function nor a type. */
    boolean isData() {
        return switch (node.kind()) {
            case SIGNED_NUMBER, QUOTE, RANGE, VECTOR, MATRIX, COMPREHENSION, TYPED_COMPREHENSION ->
                    true;
            case CALL -> CONTAINERS.contains(String.valueOf(Nodes.lastName(node.part(0))));
            default -> isLiteral();
        };
    }

    private static @Nullable GlobalDefinition inEnum(Node name, Macros macros) {
        Node call = name.parent();
        while (call != null && call.kind() != Kind.MACRO_CALL) {
            call = call.parent();
        }
        if (call == null || !macros.isCall(call, Trait.ENUMERATES)
                || Faults.isUnderMacro(call, null)) {
            return null;
        }
        boolean isType = Nodes.contains(call.part(1), name);
        return new GlobalDefinition(isType ? GlobalKind.TYPE : GlobalKind.ENUM_MEMBER, call);
    }

    private static boolean isInLoop(Node name) {
        Node outer = name.parent();
        while (outer != null && outer.kind() != Kind.FOR && outer.kind() != Kind.WHILE) {
            outer = outer.parent();
        }
        return outer != null;
    }

    private static @Nullable GlobalDefinition typeAround(Node name) {
        Node outer = name.parent();
        while (outer != null && TypeDefinition.of(outer) == null) {
            outer = outer.parent();
        }
        return outer == null ? null : new GlobalDefinition(GlobalKind.TYPE, outer);
    }

    /** A bare {@code global x} gives no value, and {@code x = x} no new one. */
    private static @Nullable GlobalDefinition assigned(GlobalKind kind, Node name) {
        Node outer = name.parent();
        while (outer != null && (outer.kind() == Kind.TUPLE || outer.kind() == Kind.TYPED)) {
            outer = outer.parent();
        }
        Assignment assignment = Assignment.of(outer);
        return assignment == null || mayGiveItself(assignment.value(), name)
                ? null : new GlobalDefinition(kind, assignment.value());
    }

    /** {@code f = Other.f}, or {@code f = include("f.jl")}, where the file defines it first. */
    private static boolean mayGiveItself(Node value, Node name) {
        Call call = Call.of(value);
        return Objects.equals(Nodes.lastName(value), name.name())
                || (call != null && call.calls("include"));
    }
}
