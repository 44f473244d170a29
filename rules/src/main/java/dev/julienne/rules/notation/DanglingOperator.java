package dev.julienne.rules.notation;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.Set;

/** Finds sums that ended a line early. */
public final class DanglingOperator extends BuiltInRule implements NodeRule {
    public DanglingOperator() {
        super("notation", "dangling-operator");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line starts with `+` or `-` after a statement that was already complete.",
                """
                Julia ends a statement at the end of its line if it can, so `+ b` on the next line
                is a statement of its own, and the sum lacks a term. A negated result, such as `-b`
                at the end of a block and in line with it, is left alone.

                The unsafe fix moves the operator to the end of the line above.
                """,
                """
                total = price
                    + tax
                """,
                """
                total = price +
                    tax
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BLOCK, Kind.SOURCE_FILE);
    }

    @Override
    public void checkNode(Node block, RuleContext context) {
        SourceText source = context.source();
        Node previous = block.part(0);
        Node statement = previous == null ? null : previous.nextPart();
        boolean afterDangling = false;
        while (previous != null && statement != null) {
            int sign = statement.start() + (source.byteAt(statement.start()) == '.' ? 1 : 0);
            afterDangling = (source.byteAt(sign) == '+' || source.byteAt(sign) == '-')
                    && dangles(previous, statement, sign, afterDangling, context);
            if (afterDangling) {
                report(previous, statement, sign + 1, context);
            }
            previous = statement;
            statement = statement.nextPart();
        }
    }

    private static boolean dangles(
            Node previous, Node statement, int sign, boolean afterDangling, RuleContext context) {
        SourceText source = context.source();
        String indent = Lines.indentBefore(source, statement.start());
        boolean spaced = Lines.isBlank(source.byteAt(sign + 1));
        if (indent == null || !isTerm(statement, spaced) || !endsInValue(previous)) {
            return false;
        }
        // One stray blank before `-x` is a slip, not a hanging indent.
        int deeper = indent.length() - Lines.indentOfLine(source, previous.start()).length();
        if (afterDangling || deeper >= (spaced || indent.endsWith("\t") ? 1 : 2)) {
            return spaced || context.scopes().isPlainCode(statement);
        }
        boolean discarded = statement.nextPart() != null || previous.kind() == Kind.RETURN;
        boolean plus = source.byteAt(sign) == '+';
        // In a macro's block, each line may be an entry of its own: `- x <= 1`.
        return spaced && (plus || discarded) && context.scopes().isPlainCode(statement);
    }

    /** Not {@code +(a, b) = ...}, {@code +(a, b)} or the bare operator. */
    private static boolean isTerm(Node statement, boolean spaced) {
        return switch (statement.kind()) {
            case UNARY, BINARY, JUXTAPOSITION, SIGNED_NUMBER -> true;
            case CALL -> spaced;
            default -> false;
        };
    }

    private static boolean endsInValue(Node statement) {
        return switch (statement.kind()) {
            case ASSIGNMENT, SHORT_FUNCTION, CONST, GLOBAL, LOCAL, DOCUMENTED, BINARY, UNARY, CALL,
                    DOT_CALL, INDEX, FIELD, IDENTIFIER, INTEGER, FLOAT, SIGNED_NUMBER, PARENS,
                    JUXTAPOSITION, ADJOINT, TERNARY, MACRO_CALL, LAMBDA, VECTOR, MATRIX ->
                    !endsInKeyword(statement);
            case RETURN -> statement.part(0) != null;
            default -> false;
        };
    }

    private static boolean endsInKeyword(Node statement) {
        Node after = statement.nextLeaf();
        return after != null && Nodes.is(after.previousLeaf(), Kind.KEYWORD);
    }

    private static void report(Node previous, Node statement, int signEnd, RuleContext context) {
        SourceText source = context.source();
        String operator = source.slice(statement.start(), signEnd);
        boolean closed = source.byteAt(Lines.skipBlanks(source, previous.end())) == ';';
        if (closed) {
            return;
        }
        Fix fix = Fixes.unsafeIfItParses(context, previous.start(), statement.end(),
                "Move `" + operator + "` to the end of the line above",
                Edit.insert(previous.end(), " " + operator),
                Edit.delete(statement.start(), Lines.skipBlanks(source, signEnd)));
        context.report(Finding.at(statement.start(), signEnd,
                        "this `" + operator + "` starts a new statement, as the last was complete")
                .withHelp("Move it to the end of the line above").withFix(fix));
    }
}
