package dev.julienne.rules.notation;

import dev.julienne.rule.CommentRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Finds line ends that look continued, and are not. */
public final class FalseContinuation extends BuiltInRule implements CommentRule {
    public FalseContinuation() {
        super("notation", "false-continuation");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line ends in `\\#`, `#\\` or `.#` as if that continued it.",
                """
                Julia has no continuation mark. `\\#` is a left division and a comment, `#\\` is
                only a comment, and `.#` is a dot and a comment. Use parentheses, or a block
                comment across the line end. For a real division, put a space before the `#`.

                The fix writes the block comment. It is unsafe, as Julia then reads the code
                differently. See also `line-continuation`.
                """,
                """
                @info "saved" \\#
                    path
                """,
                """
                @info "saved" #=
                    =# path
                """);
    }

    @Override
    public void checkComment(Node comment, RuleContext context) {
        SourceText source = context.source();
        int start = comment.start();
        int before = source.byteAt(start - 1);
        boolean touchesMark = before == '\\' || before == '.' || source.byteAt(start + 1) == '\\';
        if (!touchesMark || comment.kind() != Kind.LINE_COMMENT) {
            return;
        }
        Node sign = comment.previousLeaf();
        String remark = comment.text().substring(1);
        if (sign != null && sign.is("\\")) {
            report(sign.start(), comment, remark, "`\\#` is a division and a comment", context);
        } else if (sign != null && sign.is(".")) {
            report(sign.start(), comment, remark, "`.#` is a dot and a comment", context);
        } else if (remark.strip().equals("\\") && Lines.indentBefore(source, start) == null) {
            report(start, comment, "", "`#\\` is only a comment", context);
        }
    }

    private static void report(
            int start, Node comment, String remark, String meaning, RuleContext context) {
        context.report(Finding.at(start, start + 2, meaning + ", not a line continuation")
                .withHelp("End the line with `#=` and start the next with `=#`, or use parentheses")
                .withFix(fix(start, comment, remark, context)));
    }

    private static @Nullable Fix fix(int start, Node comment, String remark, RuleContext context) {
        Node newline = comment.nextLeaf();
        Node last = Trees.codeBefore(comment);
        Node next = Trees.codeAfter(comment);
        if (newline == null || last == null || next == null
                || context.source().byteAt(start) == '.') {
            return null;
        }
        Edit edit = Continuations.blockComment(start, newline.end(), remark, context);
        return Fixes.unsafeIfItParses(context,
                Trees.statementOf(last).start(), Trees.statementOf(next).end(),
                "Continue the line with a block comment", edit);
    }
}
