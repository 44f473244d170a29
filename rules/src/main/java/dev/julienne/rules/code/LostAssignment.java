package dev.julienne.rules.code;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds assignments that rebind a name, where they were meant to change what it stands for. */
public final class LostAssignment extends BuiltInRule implements FileRule {
    public LostAssignment() {
        super("code", "lost-assignment");
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An assignment only rebinds a name, and nothing reads it afterwards.",
                """
                `=` on a bare name never changes the caller's array or an object's field. The rule
                reports the last assignment to an argument of a function whose name ends in `!`, and
                to a local that the function also has as a field. It also reports `name(x) = value`
                at the end of a function, which only defines a local function.

                An assignment is left alone if a loop or a closure may read it; if its value is a
                global such as `nothing`, or a variable that is read later; or if its value is a
                call that is given the variable, as in `xs = sort!(xs)`. There is no fix, as the
                value may as well be unwanted.
                """,
                """
                function double!(out, xs)
                    out = 2 .* xs
                    return nothing
                end
                """,
                """
                function double!(out, xs)
                    out .= 2 .* xs
                    return nothing
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Binding variable : Locals.all(context)) {
            List<Reference> references = variable.references();
            Reference last = references.get(references.size() - 1);
            if (last.role() == Role.DEFINE && references.size() == 1) {
                checkLocalFunction(last, context);
            } else if (references.size() > 1 && isAssignment(last) && !variable.isCaptured()
                    && !variable.isInDoubt() && !variable.scope().holdsForeignMacro()) {
                checkVariable(last, context);
            }
        }
    }

    private static boolean isAssignment(Reference reference) {
        return (reference.role() == Role.ASSIGN || reference.role() == Role.UPDATE)
                && reference.place().isCertain();
    }

    private static void checkVariable(Reference write, RuleContext context) {
        Binding variable = write.binding();
        Scope scope = write.scope().function();
        FunctionDefinition function =
                scope == null ? null : context.scopes().functionAt(scope.node());
        Assignment assignment = Assignment.of(write.node().parent());
        if (function == null || assignment == null || assignment.isBroadcast()
                || isOnPurpose(assignment, write.name(), context.scopes())) {
            return;
        }
        String name = write.name();
        boolean isArgument = variable.sort() == Binding.Sort.ARGUMENT;
        boolean isDropped = context.scopes().isDiscarded(assignment.node());
        // A local that is never read is the business of `unused-variable`.
        boolean adjustsCopy = assignment.isPlain() && Trees.mentions(assignment.value(), name);
        Node field = isDropped && !isArgument && !adjustsCopy && variable.isRead()
                ? fieldNamed(variable, function, context) : null;
        boolean isOutput = isArgument && Effects.isMutating(function.name())
                && (isDropped || !variable.isRead());
        if ((!isOutput && field == null) || mayBeReadAgain(write, function, context)) {
            return;
        }
        if (field == null) {
            context.report(Locals.at(write, "is only rebound here, so the caller sees no change")
                    .withHelp("Write into it, as with `.=`, or remove the assignment"));
        } else {
            context.report(Locals.at(write, "is not read after this, and `" + field.text() + "."
                            + name + "` does not change")
                    .withHelp("Assign the field, or remove the assignment"));
        }
    }

    /** A placeholder, a value that is used anyway, or a call that may have worked in place. */
    private static boolean isOnPurpose(Assignment assignment, String name, Scopes scopes) {
        Node value = assignment.value();
        Reference other = Nodes.isName(value) ? scopes.referenceAt(value) : null;
        if (other != null) {
            List<Reference> uses = other.binding().references();
            return other.binding().isGlobal() || !other.equals(uses.get(uses.size() - 1));
        }
        return assignment.isPlain() && value.kind() == Kind.CALL
                && (Effects.isMutating(Nodes.lastName(value.part(0)))
                        || Trees.mentions(value, name));
    }

    private static boolean mayBeReadAgain(
            Reference write, FunctionDefinition function, RuleContext context) {
        Node home = write.binding().scope().node();
        for (Node outer = write.node(); outer != null && !outer.equals(home);
                outer = outer.parent()) {
            if (outer.kind() == Kind.FOR || outer.kind() == Kind.WHILE) {
                return true;
            }
        }
        return jumpsOrQuotes(function.node(), context.macros());
    }

    private static boolean jumpsOrQuotes(Node code, Macros macros) {
        boolean found = code.kind() == Kind.QUOTE_BLOCK || macros.isCall(code, Treatment.JUMP);
        for (Node part = code.part(0); !found && part != null; part = part.nextPart()) {
            found = jumpsOrQuotes(part, macros);
        }
        return found;
    }

    /** The owner of a field of the variable's name that the function reads, sets or unpacks. */
    private static @Nullable Node fieldNamed(
            Binding variable, FunctionDefinition function, RuleContext context) {
        Node unpacking = variable.origin().node();
        while (unpacking != null && unpacking.kind() != Kind.ASSIGNMENT) {
            unpacking = unpacking.parent();
        }
        if (unpacking != null && Nodes.contains(function.body(), unpacking)
                && (Nodes.is(variable.origin().node().parent(), Kind.PARAMETERS)
                        || context.macros().isCall(unpacking.parent(), Trait.UNPACKS_PROPERTIES))) {
            return Nodes.path(unpacking.lastPart()).isEmpty() ? null : unpacking.lastPart();
        }
        return ownerIn(function.node(), variable.name());
    }

    private static @Nullable Node ownerIn(Node code, String field) {
        if (code.kind() == Kind.FIELD && field.equals(Nodes.lastName(code))
                && !Nodes.path(code).isEmpty()) {
            return code.part(0);
        }
        Node owner = null;
        for (Node part = code.part(0); owner == null && part != null; part = part.nextPart()) {
            owner = ownerIn(part, field);
        }
        return owner;
    }

    /** In {@code message(cell) = text}, the argument hides a variable and has no use. */
    private static void checkLocalFunction(Reference name, RuleContext context) {
        Node call = name.node().parent();
        Node definition = call == null ? null : call.parent();
        FunctionDefinition function = Nodes.is(definition, Kind.SHORT_FUNCTION)
                ? context.scopes().functionAt(definition) : null;
        if (function == null || !name.place().isCertain()
                || context.scopes().isDiscarded(function.node())) {
            return;
        }
        List<Parameter> parameters = function.signature().parameters();
        for (Parameter parameter : parameters) {
            Reference argument = context.scopes().referenceAt(parameter.node());
            if (argument == null || argument.binding().isRead()
                    || argument.binding().hidden() == null) {
                return;
            }
        }
        if (!parameters.isEmpty()) {
            context.report(Locals.at(name, "becomes a local function here, and nothing is changed")
                    .withHelp("Assign a field or an element"));
        }
    }
}
