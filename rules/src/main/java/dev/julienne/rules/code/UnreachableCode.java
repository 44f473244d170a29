package dev.julienne.rules.code;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.SourceText;
import dev.julienne.view.Conditional;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds statements after one that never finishes. */
public final class UnreachableCode extends BuiltInRule implements NodeRule {
    public UnreachableCode() {
        super("code", "unreachable-code");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A statement can never run.",
                """
                It follows `return`, `break`, `continue`, `@goto`, `throw`, `rethrow` or `error` in
                the same block, or an `if` whose every branch ends in one of these. A later `@label`
                makes code reachable again, and a closing `nothing`, or `return` of a name or
                number, after a throw or such an `if` is left alone. So is an `error` that is a
                local or the module's own function. So are a function, a branch or several
                statements that a throw switches off, and a closing throw after a `return`. There is
                no fix: the fault is as often in the line above.
                """,
                """
                function double(x)
                    return
                    2x
                end
                """,
                """
                function double(x)
                    return 2x
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BLOCK);
    }

    @Override
    public void checkNode(Node block, RuleContext context) {
        Node statement = block.part(0);
        Node next = statement == null ? null : statement.nextPart();
        Scopes scopes = context.scopes();
        while (statement != null && next != null && !leaves(statement, scopes)) {
            statement = next;
            next = next.nextPart();
        }
        if (statement == null || next == null || isFormality(statement, next, scopes)
                || hasLabelFrom(next, statement.kind() == Kind.MACRO_CALL, context.macros())
                || isLiterateOnly(statement) || !scopes.isPlainCode(block)) {
            return;
        }
        int end = Lines.endOfFirst(next);
        context.report(Finding.at(next.start(), end, statement.kind() == Kind.IF
                        ? "this never runs, as every branch of the `if` above leaves the block"
                        : "this never runs, as the statement above leaves the block")
                .withHelp("Remove it, or move it up"));
    }

    private static boolean leaves(@Nullable Node statement, Scopes scopes) {
        if (statement == null) {
            return false;
        }
        return switch (statement.kind()) {
            case RETURN, BREAK, CONTINUE -> true;
            case CALL -> scopes.isThrow(statement);
            case BEGIN -> {
                Node body = statement.lastPart();
                yield body != null && leaves(body.lastPart(), scopes);
            }
            case MACRO_CALL -> Nodes.is(statement.part(1), Kind.IDENTIFIER)
                    && scopes.macros().isCall(statement, Treatment.JUMP);
            case IF -> Nodes.is(statement.lastPart(), Kind.ELSE)
                    && allBranchesLeave(Objects.requireNonNull(Conditional.of(statement)), scopes);
            default -> false;
        };
    }

    private static boolean allBranchesLeave(Conditional conditional, Scopes scopes) {
        for (Conditional.Branch branch : conditional.branches()) {
            if (!leaves(branch.body().lastPart(), scopes)) {
                return false;
            }
        }
        Node otherwise = conditional.otherwise();
        return otherwise != null && leaves(otherwise.lastPart(), scopes);
    }

    /** Some styles end each function with {@code return}, or mark a dead end with a throw. */
    private static boolean isFormality(Node exit, Node next, Scopes scopes) {
        if (exit.kind() != Kind.CALL && exit.kind() != Kind.IF) {
            boolean isBareReturn = next.kind() == Kind.RETURN && next.part(0) == null;
            // After `return if … end`, the throw was meant for the other cases.
            boolean marksDeadEnd = scopes.isThrow(next) && !Nodes.is(exit.part(0), Kind.IF);
            return exit.kind() == Kind.RETURN && exit.part(0) != null
                    && (isBareReturn || marksDeadEnd) && next.nextPart() == null;
        }
        // A throw switches off on purpose the body that it opens, or several statements.
        Node block = Objects.requireNonNull(exit.parent());
        boolean isThrow = exit.kind() == Kind.CALL;
        if (isThrow && exit.equals(block.part(0)) && !Nodes.is(block.parent(), Kind.CATCH)) {
            return true;
        } else if (next.nextPart() != null) {
            return isThrow && !Nodes.is(block.parent(), Kind.CATCH);
        }
        boolean marksDeadEnd = exit.kind() == Kind.IF
                && (scopes.isThrow(next) || scopes.macros().isCall(next, Trait.ASSERTS));
        Node result = next.kind() == Kind.RETURN ? next.part(0) : null;
        boolean returnsPlainly =
                next.kind() == Kind.RETURN && (result == null || result.kind().isLeaf()
                        || result.kind() == Kind.SIGNED_NUMBER);
        return marksDeadEnd || returnsPlainly || next.is("nothing") || next.kind() == Kind.BREAK
                || next.kind() == Kind.CONTINUE;
    }

    /** Literate.jl leaves a line that ends in {@code #src} out of what it generates. */
    private static boolean isLiterateOnly(Node exit) {
        SourceText source = exit.tree().source();
        return source.slice(exit.end(), Lines.end(source, exit.end())).strip().equals("#src");
    }

    /** After a {@code @goto}, any macro may be the one that expands to its label. */
    private static boolean hasLabelFrom(Node first, boolean afterGoto, Macros macros) {
        for (Node statement = first; statement != null; statement = statement.nextPart()) {
            if ((afterGoto && statement.kind() == Kind.MACRO_CALL) || hasLabel(statement, macros)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasLabel(Node code, Macros macros) {
        boolean hasLabel = macros.isCall(code, Treatment.LABEL);
        for (Node part = code.part(0); !hasLabel && part != null; part = part.nextPart()) {
            hasLabel = hasLabel(part, macros);
        }
        return hasLabel;
    }
}
