package dev.julienne.rules.code;

import dev.julienne.macro.Trait;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Literate;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.text.Edit;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;

/** Finds statements that only compute a value which nothing takes. */
public final class DiscardedValue extends BuiltInRule implements NodeRule {
    /** The customary names of a function whose code runs only to be compiled. */
    private static final Set<String> WARM_UPS = Set.of("_precompile", "_precompile_", "precompile",
            "precompile_workload", "warm_up", "warmup", "workload");

    /** The commonest statements that need no closer look. */
    private static final Set<Kind> WITH_EFFECT = EnumSet.of(Kind.ASSIGNMENT, Kind.RETURN, Kind.IF,
            Kind.FOR, Kind.MACRO_CALL, Kind.FUNCTION, Kind.SHORT_FUNCTION, Kind.DOCUMENTED,
            Kind.WHILE, Kind.CONST, Kind.DO, Kind.LET, Kind.TRY, Kind.STRUCT);

    private static final Set<Kind> NAME_LISTS =
            EnumSet.of(Kind.EXPORT, Kind.PUBLIC, Kind.IMPORT, Kind.USING);

    public DiscardedValue() {
        super("code", "discarded-value");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.ABOUT_UNUSED_VALUE);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A statement has no effect, and nothing takes its value.",
                """
                A `return`, an assignment or a `@test` is probably missing. The rule reports
                comparisons and Base's predicates; a plain value after a guard or at the end of a
                branch; a `quote`; `total + x` on a local, an element or a field; and calls such as
                `sort(xs)`, which change a copy. It also reports the names that a missing comma cuts
                off from an `export` or an `import`.

                It leaves alone what a script or a notebook shows at its top level, and code that
                runs only to be compiled or to see whether it throws. So it does
                `model <= Setting(...)`, with which some packages store a value.

                The unsafe fix adds `return` after a guard, `@test` in a test set, or the comma.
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
        for (Node statement = block.part(0); statement != null; statement = statement.nextPart()) {
            if (NAME_LISTS.contains(statement.kind())) {
                checkAfterList(statement, context);
            }
            Place place = surelyActs(statement) ? null : context.scopes().placeOf(statement);
            if (place != null && place.isCertain() && context.scopes().isDiscarded(statement)
                    && !hasSyntaxError(statement)) {
                for (Node outcome : Outcomes.ofExpression(statement)) {
                    check(outcome, statement, place.scope(), context);
                }
            }
        }
    }

    /** What the parser makes of such a line is not what was meant. */
    private static boolean hasSyntaxError(Node statement) {
        for (SyntaxError error : statement.tree().errors()) {
            if (error.start() <= statement.end() && statement.start() <= error.end()) {
                return true;
            }
        }
        return false;
    }

    private static boolean surelyActs(Node statement) {
        Node callee = statement.kind() == Kind.CALL ? statement.part(0) : null;
        return callee == null ? WITH_EFFECT.contains(statement.kind())
                : callee.kind() == Kind.IDENTIFIER
                        && !Effects.mayBeWithoutEffect(String.valueOf(callee.name()));
    }

    /** Without a comma at its end, an {@code export} stops, and its next line does nothing. */
    private static void checkAfterList(Node list, RuleContext context) {
        Node rest = list.nextPart();
        boolean areNames = rest != null && (Nodes.isName(rest)
                || (rest.kind() == Kind.TUPLE && Nodes.isName(rest.part(0))));
        String indent = rest != null && areNames
                ? Lines.indentBefore(context.source(), rest.start()) : null;
        if (rest != null && indent != null && context.scopes().isCode(rest)
                && indent.length() > Lines.indentOfLine(context.source(), list.start()).length()) {
            context.report(Finding.at(rest.start(), Lines.endOfFirst(rest),
                            "this is no part of the list above, which lacks a comma after "
                            + ExpressionKey.quoted(lastItem(list)))
                    .withFix(Fix.of(Grade.UNSAFE, "Add the comma", Edit.insert(list.end(), ","))));
        }
    }

    private static Node lastItem(Node list) {
        Node last = list.lastPart();
        return last == null ? list : lastItem(last);
    }

    private static void check(Node value, Node statement, Scope scope, RuleContext context) {
        PureExpression sort = PureExpression.of(value, statement, scope, context);
        if (sort == null || isOnPurpose(sort, value, statement, scope, context)) {
            return;
        }
        Finding finding = Finding.at(value.start(), Lines.endOfFirst(value),
                "nothing takes the value of " + ExpressionKey.quoted(value));
        if (sort.isTest() && isOnLineOfElse(statement)) {
            context.report(finding.withHelp("`else` takes no condition: write `elseif`"));
        } else if (!sort.isTest() || !Tests.areIn(context)) {
            boolean returns = sort == PureExpression.RESULT && value.kind() != Kind.STRING;
            context.report(finding.withHelp(sort.help).withFix(
                    returns && Outcomes.isGuarded(value) ? insert("return", value) : null));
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
                && Lines.end(before.tree().source(), before.end()) > statement.start();
    }

    private static boolean isBroadcast(Node test) {
        return test.kind() == Kind.DOT_CALL
                || Operation.allOf(test).stream().anyMatch(Operation::isBroadcast);
    }

    private static Fix insert(String word, Node value) {
        return Fix.of(Grade.UNSAFE, "Add `" + word + "`", Edit.insert(value.start(), word + " "));
    }

    private static boolean isOnPurpose(
            PureExpression sort, Node value, Node statement, Scope scope, RuleContext context) {
        boolean isShownByCell = scope.function() == null && context.pkg().isPlutoNotebook();
        if (isShownByCell || isWarmUp(statement, context) || isTried(statement)
                || (sort == PureExpression.UPDATE && isShowcase(statement, context))) {
            return true;
        } else if (!sort.isTest()) {
            // Tests call things to see that they run, but `ok || false` runs nothing.
            boolean runsNothing = sort == PureExpression.RESULT && Effects.isLiteral(value);
            return scope.function() == null || (Tests.areIn(context) && !runsNothing);
        } else if (scope.function() != null || Tests.surround(statement, context.scopes())) {
            return false;
        }
        // Outside a package's `test`, a script may have a few tests and also show values.
        Path root = context.pkg().home().root();
        boolean isTestFile = Tests.areIn(context)
                && (root == null || context.pkg().file().startsWith(root.resolve("test")));
        return isTestFile ? Literate.isScript(context)
                : sort == PureExpression.QUESTION || Nodes.is(statement.parent(), Kind.SOURCE_FILE);
    }

    /** An example may list one operation after another, to show that they work. */
    private static boolean isShowcase(Node statement, RuleContext context) {
        Node next = statement.nextPart();
        return !context.pkg().role().isShipped() && Nodes.is(next, Kind.BINARY)
                && next != null && Nodes.is(next.nextPart(), Kind.BINARY);
    }

    private static boolean isTried(Node statement) {
        Node block = statement.parent();
        return block != null && Nodes.is(block.parent(), Kind.TRY);
    }

    private static boolean isWarmUp(Node statement, RuleContext context) {
        for (Node outer = statement.parent(); outer != null; outer = outer.parent()) {
            FunctionDefinition function = FunctionDefinition.of(outer);
            if (context.macros().isCall(outer, Trait.PRECOMPILES)
                    || (function != null && WARM_UPS.contains(String.valueOf(function.name())))) {
                return true;
            }
        }
        return false;
    }
}
