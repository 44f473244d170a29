package dev.julienne.rules.types;

import dev.julienne.outline.TypeDeclaration;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import dev.julienne.types.Types;
import dev.julienne.view.Assignment;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.TypeDefinition;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link WrongType} for values that a declared type rejects. */
final class Annotations {
    private final Types types;
    private final RuleContext context;

    Annotations(Types types, RuleContext context) {
        this.types = types;
        this.context = context;
    }

    void check() {
        for (FunctionDefinition function : context.scopes().functions()) {
            List<Parameter> positional = function.signature().positional();
            for (int i = 0; i < positional.size(); i++) {
                checkDefault(positional.get(i), function, i);
            }
            for (Parameter keyword : function.signature().keywords()) {
                checkDefault(keyword, function, -1);
            }
            checkResult(function);
        }
        for (Node node : context.tree().nodesOf(Kind.ASSIGNMENT)) {
            Node target = node.part(0);
            if (Nodes.is(target, Kind.FIELD) || Nodes.is(target, Kind.TYPED)) {
                checkAssignment(Assignment.of(node));
            }
        }
        for (Kind kind : List.of(Kind.STRUCT, Kind.ABSTRACT_TYPE)) {
            for (Node node : context.tree().nodesOf(kind)) {
                checkSupertype(TypeDefinition.of(node));
            }
        }
    }

    /** The index is that of a positional argument, or negative for a keyword. */
    private void checkDefault(Parameter parameter, FunctionDefinition function, int index) {
        Node annotation = parameter.type();
        Node value = parameter.defaultValue();
        if (annotation == null || value == null || parameter.isVariadic()) {
            return;
        }
        JuliaType given = types.typeOf(value);
        JuliaType declared = given.isKnown() ? types.resolve(annotation) : given;
        Feasibility fits = given.overlaps(declared);
        if (fits != Feasibility.POSSIBLE && index >= 0) {
            fits = fits.or(byOtherMethod(function, index, given));
        }
        if (fits != Feasibility.POSSIBLE) {
            String name = parameter.name() == null ? "" : " of `" + parameter.name() + "`";
            Failures.report(Finding.at(value, "the default" + name + " is of type `" + given
                            + "`, which is no `" + declared + "`")
                    .withHelp("A default is not converted, so a call without it throws")
                    .withFix(emptyOfType(value, annotation)), fits, value, List.of(), context);
        }
    }

    /** {@code f(x::Float64 = 1)} calls {@code f(1)}, which another method may take. */
    private Feasibility byOtherMethod(FunctionDefinition function, int index, JuliaType given) {
        Node callee = function.signature().callee();
        MethodTable table = callee == null ? null : types.methodsOf(callee);
        if (table == null) {
            return callee == null ? Feasibility.IMPOSSIBLE : Feasibility.POSSIBLE;
        }
        int count = function.signature().positional().size();
        Feasibility result = table.hasOtherMethod(Collections.nCopies(count, given), false);
        for (MethodTable.Candidate candidate : table.candidates()) {
            if (candidate.method().takes(count)) {
                result = result.or(candidate.takes(index, given));
            }
        }
        return result;
    }

    /** A result is converted to the declared type. */
    private void checkResult(FunctionDefinition function) {
        Node annotation = function.signature().returnType();
        Node body = function.body();
        if (annotation == null || body == null || function.isAnonymous()) {
            return;
        }
        JuliaType held = types.typeOf(annotation);
        if (held.isKnown() && !held.isA("Type") && Nodes.isName(annotation)) {
            Failures.report(Finding.at(annotation, "`" + annotation.text()
                            + "` is a value, and no type, so each call throws"),
                    Feasibility.IMPOSSIBLE, body, List.of(), context);
        } else if (held.isKnown() && !Nodes.is(function.node().parent(), Kind.MACRO_CALL)) {
            List<Node> statements = function.statements();
            if (!statements.isEmpty()) {
                checkResult(statements.get(statements.size() - 1), held.instanceType());
            }
            checkReturns(body, held.instanceType());
        }
    }

    private void checkReturns(Node node, JuliaType declared) {
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            Node value = part.kind() == Kind.RETURN ? part.part(0) : null;
            // A closure returns for itself, also one that a macro makes.
            boolean isClosure = part.kind() == Kind.MACRO_CALL
                    || context.scopes().functionAt(part) != null;
            if (value != null) {
                checkResult(value, declared);
            } else if (!part.kind().isLeaf() && !isClosure) {
                checkReturns(part, declared);
            }
        }
    }

    private void checkResult(Node value, JuliaType declared) {
        JuliaType given = types.typeOf(value);
        Feasibility fits = given.convertsTo(declared);
        if (fits != Feasibility.POSSIBLE && !isNeverReached(value)) {
            Failures.report(Finding.at(value, "the result is declared as `" + declared
                            + "`, to which `" + given + "` does not convert"
                            + Failures.unless(fits, "allows it")),
                    fits, value, List.of(value), context);
        }
    }

    /** A {@code nothing} after a throw or after {@code while true} only ends the function. */
    private boolean isNeverReached(Node value) {
        Node statement = Nodes.is(value.parent(), Kind.RETURN) ? value.parent() : value;
        Node block = statement == null ? null : statement.parent();
        for (Node earlier = block == null ? null : block.part(0);
                earlier != null && !earlier.equals(statement); earlier = earlier.nextPart()) {
            Node condition = earlier.kind() == Kind.WHILE ? earlier.part(0) : null;
            if ((condition != null && condition.is("true")) || context.scopes().isThrow(earlier)) {
                return true;
            }
        }
        return false;
    }

    /** {@code []} for a {@code Vector{T}} was meant to be {@code T[]}. */
    private static @Nullable Fix emptyOfType(Node value, Node annotation) {
        Node element = annotation.kind() == Kind.CURLY ? annotation.part(1) : null;
        String container = Nodes.lastName(annotation);
        Node rank = element == null ? null : element.nextPart();
        boolean isVector = rank == null ? "Vector".equals(container)
                : "Array".equals(container) && rank.is("1");
        if (!value.is("[]") || element == null || !isVector || element.kind() == Kind.UNARY
                || element.kind() == Kind.WHERE) {
            return null;
        }
        return Fix.of(Grade.UNSAFE, "Write `" + element.text() + "[]`",
                new Edit(value.start(), value.start(), element.text()));
    }

    private void checkAssignment(@Nullable Assignment assignment) {
        Node left = assignment == null ? null : assignment.target().part(0);
        Node right = assignment == null ? null : assignment.target().part(1);
        if (assignment == null || left == null || right == null || assignment.isBroadcast()
                || Nodes.is(assignment.node().parent(), Kind.MACRO_CALL)) {
            return;
        } else if (assignment.target().kind() == Kind.FIELD) {
            checkField(assignment, left, right);
            return;
        }
        // A parameter's default is no assignment, but that of a field under `@kwdef` is converted.
        Reference variable = context.scopes().referenceAt(left);
        Node block = assignment.node().parent();
        boolean isField = block != null && Nodes.is(block.parent(), Kind.STRUCT);
        if (!isField && (variable == null || variable.role() != Role.ASSIGN)) {
            return;
        }
        JuliaType given = types.typeOf(assignment.value());
        JuliaType declared = given.isKnown() ? types.resolve(right) : given;
        Feasibility fits = given.convertsTo(declared);
        if (fits != Feasibility.POSSIBLE && !(isField && hasInnerConstructor(block))) {
            // A written constructor may take the default, and pass something else on.
            report(assignment, left, given, declared, isField ? Feasibility.UNLIKELY : fits);
        }
    }

    private boolean hasInnerConstructor(@Nullable Node block) {
        TypeDefinition struct = TypeDefinition.of(block == null ? null : block.parent());
        TypeDeclaration type = struct == null ? null : types.resolve(struct.name()).declaration();
        return type == null || type.hasInnerConstructors();
    }

    private void checkField(Assignment assignment, Node owner, Node field) {
        JuliaType type = types.typeOf(owner);
        TypeDeclaration declaration = type.declaration();
        String name = field.name();
        if (declaration == null || name == null) {
            return;
        }
        JuliaType given =
                types.typeOf(assignment.isPlain() ? assignment.value() : assignment.node());
        Feasibility fits = type.canAssign(name, given);
        if (fits == Feasibility.POSSIBLE) {
            return;
        } else if (declaration.sort() != TypeDeclaration.Sort.STRUCT) {
            report(assignment, field, given, type.propertyType(name), fits);
            return;
        } else if (!context.scopes().isPlainCode(assignment.node())) {
            // Macros make a changed copy of such an assignment.
            return;
        }
        Failures.report(Finding.at(field, "`" + type.name() + "` is immutable, so `" + name
                        + "` cannot be assigned" + Failures.unless(fits, "allows it"))
                .withHelp("Make a new value, or declare it as a `mutable struct`"),
                fits, assignment.node(), List.of(owner, assignment.target()), context);
    }

    private void report(
            Assignment assignment, Node name, JuliaType given, JuliaType to, Feasibility fits) {
        Failures.report(Finding.at(assignment.value(), "`" + name.text() + "` is of type `" + to
                        + "`, to which `" + given + "` does not convert"
                        + Failures.unless(fits, "allows it")),
                fits, assignment.value(), List.of(assignment.value()), context);
    }

    private void checkSupertype(@Nullable TypeDefinition type) {
        Node supertype = type == null ? null : type.supertype();
        if (type == null || supertype == null) {
            return;
        }
        JuliaType above = types.resolve(supertype);
        TypeDeclaration declaration = above.declaration();
        if (declaration != null && declaration.sort() != TypeDeclaration.Sort.ABSTRACT
                && declaration.macros().isEmpty()) {
            Failures.report(Finding.at(supertype, "`" + above.name()
                            + "` is not abstract, so it cannot have a subtype"),
                    Feasibility.IMPOSSIBLE, type.node(), List.of(), context);
        }
    }
}
