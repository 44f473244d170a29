package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Literate;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds statements that only compute a value which nothing takes. */
public final class DiscardedValue extends BuiltInRule implements NodeRule {
    private static final List<String> WARM_UPS = List.of("precompile", "workload", "warm");

    public DiscardedValue() {
        super("code", "discarded-value");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A statement has no effect, and nothing takes its value.",
                """
                A `return`, an assignment or a `@test` is probably missing. The rule reports
                comparisons and Base's predicates; a plain value after a guard or at the end of a
                branch; `total + x` on a local; and calls such as `sort(xs)`, which change a copy.

                It leaves alone what a script shows at its top level, and code that runs only to be
                compiled or to see whether it throws.

                The unsafe fix adds `return` after a guard, or `@test` in a test set.
                """,
                """
                function same(a, b)
                    length(a) == length(b) || false
                    return all(a .== b)
                end
                """,
                """
                function same(a, b)
                    length(a) == length(b) || return false
                    return all(a .== b)
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BLOCK, Kind.SOURCE_FILE);
    }

    @Override
    public void checkNode(Node block, RuleContext context) {
        Scopes scopes = context.scopes();
        for (Node statement = block.part(0); statement != null; statement = statement.nextPart()) {
            Place place = statement.kind() == Kind.ASSIGNMENT ? null : scopes.placeOf(statement);
            if (place != null && place.isCertain() && scopes.isDiscarded(statement)) {
                for (Node outcome : Outcomes.ofExpression(statement)) {
                    check(outcome, statement, place.scope(), context);
                }
            }
        }
    }

    private static void check(Node value, Node statement, Scope scope, RuleContext context) {
        Idle idle = Idle.of(value, statement, scope, context.scopes());
        if (idle == null || isOnPurpose(idle, value, statement, scope, context)) {
            return;
        }
        Finding finding = Finding.at(value.start(), Lines.endOfFirst(value),
                "nothing takes the value of " + Spelling.quoted(value));
        if (idle.isTest() && isOnLineOfElse(statement)) {
            context.report(finding.withHelp("`else` takes no condition: write `elseif`"));
        } else if (!idle.isTest() || !Tests.areIn(context)) {
            boolean returns = idle == Idle.RESULT && value.kind() != Kind.STRING;
            context.report(finding.withHelp(idle.help).withFix(returns && Outcomes.isGuarded(value)
                    ? insert("return", value) : null));
        } else {
            boolean testable = value.equals(statement) && Tests.surround(value, context.scopes())
                    && !isBroadcast(value);
            context.report(finding.withHelp("Put `@test` before it")
                    .withFix(testable ? insert("@test", value) : null));
        }
    }

    private static boolean isOnLineOfElse(Node statement) {
        Node before = Trees.codeBefore(statement);
        return before != null && before.is("else")
                && Lines.countBreaks(before.tree().source(), before.end(), statement.start()) == 0;
    }

    private static boolean isBroadcast(Node test) {
        return test.kind() == Kind.DOT_CALL
                || Operation.allOf(test).stream().anyMatch(Operation::isBroadcast);
    }

    private static Fix insert(String word, Node value) {
        return Fix.of(Grade.UNSAFE, "Add `" + word + "`", Edit.insert(value.start(), word + " "));
    }

    private static boolean isOnPurpose(
            Idle idle, Node value, Node statement, Scope scope, RuleContext context) {
        if (isWarmUp(scope) || isTried(statement)) {
            return true;
        } else if (!idle.isTest()) {
            // Tests call things to see that they run, but `ok || false` runs nothing.
            return scope.function() == null
                    || Tests.areIn(context) && !(idle == Idle.RESULT && Effects.isLiteral(value));
        } else if (scope.function() != null || Tests.surround(statement, context.scopes())) {
            return false;
        }
        return Tests.areIn(context) ? Literate.isScript(context)
                : idle == Idle.QUESTION || Nodes.is(statement.parent(), Kind.SOURCE_FILE);
    }

    private static boolean isTried(Node statement) {
        Node block = statement.parent();
        return block != null && Nodes.is(block.parent(), Kind.TRY);
    }

    private static boolean isWarmUp(Scope inner) {
        for (Scope scope = inner; scope != null; scope = scope.parent()) {
            MacroCall macro = MacroCall.of(scope.node());
            String name = macro != null ? macro.name() : Definition.of(scope.node()).name();
            if (name != null && WARM_UPS.stream().anyMatch(name::contains)) {
                return true;
            }
        }
        return false;
    }
}
