package dev.julienne.rules.notation;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds line comments that open a block comment by accident. */
public final class AccidentalBlockComment extends BuiltInRule implements NodeRule {
    private static final int LARGEST_REPARSED_FILE = 1 << 15;

    public AccidentalBlockComment() {
        super("notation", "accidental-block-comment");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line comment that starts with `#=` swallows the code below it.",
                """
                `#== Setup` and `#=> 3` open a block comment, which runs to the next `=#`. The
                rule flags one that holds code and whose end does not look meant: the `=#` is in
                the middle of a line of code, or ends what looks like another line comment.

                The unsafe fix puts a space after the `#`, which brings the code back.
                """,
                """
                #== the old formula
                x = 1
                y =# previously
                    3
                """,
                """
                # == the old formula
                x = 1
                y =# previously
                    3
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BLOCK_COMMENT);
    }

    @Override
    public void checkNode(Node comment, RuleContext context) {
        String text = comment.text();
        int firstBreak = text.indexOf('\n');
        if (firstBreak < 0 || !text.endsWith("=#")) {
            return;
        }
        SourceText source = context.source();
        int lastBreak = text.lastIndexOf('\n');
        String opening = text.substring(2, firstBreak).stripTrailing();
        String beforeEnd = text.substring(lastBreak + 1, text.length() - 2).strip();
        String afterEnd = source.slice(comment.end(), Lines.end(source, comment.end())).strip();
        if (opening.isEmpty() || !endsByAccident(opening, beforeEnd, afterEnd)) {
            return;
        }
        // The last line is code too if its `=` is an assignment's.
        String swallowed = text.substring(firstBreak, lastBreak);
        boolean assigns = !afterEnd.isEmpty() && !beforeEnd.isEmpty()
                && NameCharacters.end(beforeEnd, 0) == beforeEnd.length();
        if (!(swallowed.isBlank() ? assigns && isLineCommentMark(opening) : isCode(swallowed))) {
            return;
        }
        context.report(Finding.at(comment.start(), comment.start() + 2,
                        "`#=` opens a block comment, which hides the code down to line "
                                + source.lineOf(comment.end()))
                .withHelp("Put a space after the `#` if a line comment was meant")
                .withFix(fix(comment, context)));
    }

    private static @Nullable Fix fix(Node comment, RuleContext context) {
        int start = comment.start();
        int end = Lines.end(context.source(), comment.end());
        Node next = Trees.codeAfter(comment);
        // The hidden code may hold an `else`, which parses only with all that is around it.
        if (context.source().length() <= LARGEST_REPARSED_FILE) {
            start = 0;
            end = context.source().length();
        } else if (next != null) {
            Node statement = Trees.statementOf(next);
            start = Math.min(start, statement.start());
            end = Math.max(end, statement.end());
        }
        return Fixes.unsafeIfItParses(context, start, end, "Put a space after the `#`",
                Edit.insert(comment.start() + 1, " "));
    }

    private static boolean endsByAccident(String opening, String beforeEnd, String afterEnd) {
        int marks = 0;
        while (marks < beforeEnd.length() && "#= ".indexOf(beforeEnd.charAt(marks)) >= 0) {
            marks++;
        }
        if (marks == beforeEnd.length()) {
            // `=#`, `====#` and the switch `# =#` are meant; the rule `# ====#` is not.
            return beforeEnd.startsWith("#") && beforeEnd.endsWith("==");
        }
        boolean mirrored = opening.startsWith("=") && beforeEnd.endsWith("=");
        boolean codeFollows = !afterEnd.isEmpty() && !afterEnd.startsWith("#");
        return mirrored ? beforeEnd.startsWith("#") : codeFollows || isLineCommentMark(opening);
    }

    /** {@code #== title}, {@code #=> result} and {@code #=-=-=}. */
    private static boolean isLineCommentMark(String opening) {
        return "=>-".indexOf(opening.charAt(0)) >= 0;
    }

    private static boolean isCode(String lines) {
        SyntaxTree tree = SyntaxTree.parse(lines);
        if (tree.errors().isEmpty()) {
            Node first = tree.root().part(0);
            return first != null && first.kind() != Kind.IDENTIFIER;
        }
        // The comment may have cut a block in two.
        int code = 0;
        int prose = 0;
        for (String line : lines.split("\n")) {
            String text = line.strip();
            if (text.contains(" = ") || text.endsWith(")") || text.equals("end")) {
                code++;
            } else if (!text.isEmpty() && !text.startsWith("#")) {
                prose++;
            }
        }
        return code > prose;
    }
}
