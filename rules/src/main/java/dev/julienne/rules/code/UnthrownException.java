package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Tests;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.Set;

/** Finds exceptions that are made and never thrown. */
public final class UnthrownException extends BuiltInRule implements NodeRule, FileRule {
    public UnthrownException() {
        super("code", "unthrown-exception");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An exception is made, but not thrown.",
                """
                `ArgumentError("...")` only makes an object, and the code runs on. The rule knows
                Julia's exceptions and each subtype of `Exception` whose source is at hand, and
                reports one that nothing takes.

                It also reports one that a function ends with, if the function extends another
                module's, or mostly gives ordinary results, or says "not implemented". A helper that
                builds exceptions, or takes one, is left alone.

                The rule also finds `throw(ArgumentError)`, which throws a type, and an `else` that
                ends in `@error`, if the code goes on to read a variable that only the other
                branches assign.

                The unsafe fix adds `throw`.
                """,
                """
                function root(x)
                    x >= 0 || DomainError(x)
                    return sqrt(x)
                end
                """,
                """
                function root(x)
                    x >= 0 || throw(DomainError(x))
                    return sqrt(x)
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.CALL);
    }

    @Override
    public void checkNode(Node call, RuleContext context) {
        Place place = mayBeResult(call) ? context.scopes().placeOf(call) : null;
        boolean isCandidate = place != null && place.isCode()
                && (Exceptions.mayBeNamed(call, context.pkg())
                        || context.scopes().isDiscarded(call));
        String type = isCandidate ? Exceptions.madeBy(call, context) : null;
        if (place == null || type == null || Tests.surround(call, context.scopes())) {
            return;
        }
        Scope function = place.scope().function();
        boolean dropped = context.scopes().isDiscarded(call);
        if (dropped ? function != null || !context.pkg().isPlutoNotebook()
                : function != null && context.memo(ReturnedExceptions.class,
                        () -> new ReturnedExceptions(context)).isMistake(call, function)) {
            context.report(Finding.at(call.start(), Lines.endOfFirst(call), "this `" + type
                            + (dropped ? "` is never thrown" : "` is returned, not thrown"))
                    .withFix(Fix.of(Grade.UNSAFE, "Throw it",
                            Edit.insert(call.start(), "throw("), Edit.insert(call.end(), ")"))));
        }
    }

    @Override
    public void checkFile(RuleContext context) {
        if (context.tree().errors().isEmpty()) {
            LoggedErrors.check(context);
        }
        for (Reference thrower : context.scopes().referencesTo("throw")) {
            Node call = thrower.node().parent();
            Node type = call != null && context.scopes().isThrow(call) ? call.part(1) : null;
            if (type != null && type.kind() == Kind.IDENTIFIER && thrower.place().isCode()
                    && Exceptions.isException(Resolved.globalAt(type, context), context.pkg())
                    && !Tests.areIn(context)) {
                context.report(Finding.at(type, "this throws the type `" + type.text()
                        + "`, and no exception of that type").withHelp("Call its constructor"));
            }
        }
    }

    private static boolean mayBeResult(Node call) {
        Node holder = Effects.mayConstruct(call) ? call.parent() : null;
        return holder != null && switch (holder.kind()) {
            case CALL, DOT_CALL, ASSIGNMENT, VECTOR, TUPLE, ROW, MATRIX, FIELD, INDEX -> false;
            case BINARY -> Operation.isShortCircuit(holder);
            default -> true;
        };
    }
}
