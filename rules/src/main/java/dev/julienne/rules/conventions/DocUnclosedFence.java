package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Line;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BrokenFence;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import org.jspecify.annotations.Nullable;

/** Finds code fences that Markdown cannot close. */
public final class DocUnclosedFence extends BuiltInRule implements MarkdownRule {
    public DocUnclosedFence() {
        super("conventions", "doc-unclosed-fence");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A code fence is never closed.",
                """
                Julia then shows the code as prose, and a doctest in it never runs. The closing
                fence needs as many backticks as the opening one, and no indent of its own.

                The wording fix closes a fence whose code runs to the end of the docstring, or
                gives the closing fence the right length.
                """,
                """
                \"""
                    double(x)

                Return twice `x`.

                ```julia
                double(2)
                \"""
                double(x) = 2x
                """,
                """
                \"""
                    double(x)

                Return twice `x`.

                ```julia
                double(2)
                ```
                \"""
                double(x) = 2x
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText subject, RuleContext context) {
        // After the first, each fence pairs with the wrong partner, so one finding says it all.
        BrokenFence broken = BrokenFence.first(subject);
        if (broken == null) {
            return;
        }
        Line fence = broken.block().type() == Block.Type.PARAGRAPH
                ? Fence.strayIn(broken.block()) : null;
        if (fence == null) {
            context.report(Finding.at(subject, broken.start(),
                            subject.text().indexOf('\n', broken.start()),
                            "this code fence is not closed before the next one opens")
                    .withHelp("Close it on a line of its own"));
        } else {
            context.report(Finding.at(subject, broken.start(), fence.end(),
                            "this code fence is never closed")
                    .withHelp("Close it with as many marks, on an unindented line of its own")
                    .withFix(close(subject, broken.block(), fence, context)));
        }
    }

    private static @Nullable Fix close(
            MarkdownText subject, Block paragraph, Line fence, RuleContext context) {
        Fence opening = Fence.opening(fence.text());
        String marks = opening == null ? null : opening.marks();
        String text = subject.text();
        String margin = Lines.indentBefore(context.source(), subject.sourceStart(fence.start()));
        int end = sessionEnd(text, paragraph.end());
        Fix matched = marks == null ? null : matchCloser(subject, fence, marks);
        if (matched != null) {
            return matched;
        }
        if (marks == null || margin == null || paragraph.parent() != null || fence.end() >= end
                || !fence.text().startsWith(marks) || !text.substring(end).isBlank()
                || text.indexOf(marks.charAt(0), fence.end()) >= 0) {
            return null;
        }
        return Fix.of(Grade.WORDING, "Close the fence",
                subject.replace(end, end, context.newline() + margin + marks));
    }

    /** Empty lines end a paragraph, but a session goes on at the next prompt. */
    private static int sessionEnd(String text, int paragraphEnd) {
        int end = paragraphEnd;
        boolean isInStep = false;
        for (int line = text.indexOf('\n', end) + 1; line > 0 && line < text.length();) {
            int next = text.indexOf('\n', line);
            String words = text.substring(line, next < 0 ? text.length() : next).stripTrailing();
            // A header is no output.
            isInStep = words.startsWith(Doctest.PROMPT)
                    || (isInStep && !words.isEmpty() && !words.startsWith("# "));
            if (isInStep) {
                end = line + words.length();
            } else if (!words.isEmpty()) {
                break;
            }
            line = next + 1;
        }
        return end;
    }

    /** Mends a closing fence that has more or fewer marks than the opening one. */
    private static @Nullable Fix matchCloser(MarkdownText subject, Line fence, String marks) {
        String text = subject.text();
        int start = text.indexOf(marks.substring(0, 3), fence.end());
        // Without a language, the first fence may itself have been meant to close something.
        if (start < 0 || text.charAt(start - 1) != '\n' || !fence.text().startsWith(marks)
                || fence.text().strip().equals(marks)) {
            return null;
        }
        int end = start;
        while (end < text.length() && text.charAt(end) == marks.charAt(0)) {
            end++;
        }
        return end - start == marks.length() || !text.startsWith("\n", end) ? null
                : Fix.of(Grade.WORDING, "Close it with as many marks",
                        subject.replace(start, end, marks));
    }
}
