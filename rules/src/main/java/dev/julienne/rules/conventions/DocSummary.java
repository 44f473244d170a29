package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Line;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import java.util.List;

/** Finds docstrings with no summary sentence. */
public final class DocSummary extends BuiltInRule implements DocstringRule {
    public DocSummary() {
        super("conventions", "doc-summary");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A docstring has no summary sentence.",
                """
                After the signature, and before sections such as `# Examples`, one sentence says
                what the function does or what the object stands for. Text that is indented like
                the signature does not count, since it is shown as code.
                """,
                """
                \"""
                    scale(x, factor)
                \"""
                scale(x, factor) = x * factor
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.
                \"""
                scale(x, factor) = x * factor
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        if (docstring.isField() || head.summary() != null) {
            return;
        }
        String text = docstring.text();
        int interpolation = text.indexOf(Docstring.INTERPOLATION);
        while (interpolation >= 0 && head.isAbbreviation(interpolation)) {
            interpolation = text.indexOf(Docstring.INTERPOLATION, interpolation + 1);
        }
        if (interpolation >= 0) {
            return;
        }
        List<Block> blocks = docstring.markdown().blocks();
        if (blocks.isEmpty()) {
            context.report(Finding.at(docstring.literal(), "the docstring is empty")
                    .withHelp("Say in one sentence what this does or stands for"));
            return;
        }
        Block first = blocks.get(0);
        int lineEnd = text.indexOf('\n', first.start());
        int end = lineEnd < 0 ? first.end() : Math.min(lineEnd, first.end());
        boolean indented = first.type() == Block.Type.INDENTED_CODE && hasProse(first);
        context.report(Finding.at(docstring, first.start(), end, indented
                        ? "the docstring's text is indented, so it is all shown as code"
                        : "the docstring has no summary sentence")
                .withHelp(indented ? "Indent only the signature"
                        : "Say in one sentence what this does or stands for"));
    }

    private static boolean hasProse(Block code) {
        for (Line line : code.lines()) {
            int words = 0;
            for (String word : line.text().split(" ", -1)) {
                words = !word.isEmpty() && Text.nameEnd(word, 0) == word.length() ? words + 1 : 0;
                if (words == 3) {
                    return true;
                }
            }
        }
        return false;
    }
}
