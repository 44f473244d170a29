package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Line;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleOption;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds near misses of the standard headers. */
public final class DocSections extends BuiltInRule implements DocstringRule {
    private static final int LONGEST_TITLE = 24;

    public DocSections() {
        super("conventions", "doc-sections");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A header is a near miss of `# Arguments`, `# Examples` or `# Implementation`.",
                """
                Readers and tools look for these exact titles. Near misses are `# Args`,
                `# Example`, another case, a typo, a trailing colon, and a line such as
                `**Examples**` or `#Examples` that is no header at all. Any level is accepted.

                The wording fix writes the standard title.
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.

                # Args
                - `factor::Real`: how much to stretch `x`.
                \"""
                scale(x, factor) = x * factor
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.

                # Arguments
                - `factor::Real`: how much to stretch `x`.
                \"""
                scale(x, factor) = x * factor
                """);
    }

    @Override
    public List<RuleOption> options() {
        return List.of(new RuleOption("titles",
                "Titles to accept as they are, such as the singular: `\"Example\"`."));
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        List<Block> blocks = docstring.markdown().blocks();
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (block.type() == Block.Type.HEADER) {
                checkHeader(docstring, block.lines().get(0), context);
            } else if (block.type() == Block.Type.PARAGRAPH && index > 0
                    && block.end() - block.start() <= LONGEST_TITLE) {
                checkLabel(docstring, blocks, index, context);
            }
        }
    }

    private static void checkHeader(Docstring docstring, Line title, RuleContext context) {
        String standard = standardTitle(docstring, title.text(), context);
        if (standard != null && !standard.equals(title.text())
                && !context.option("titles").contains(title.text())) {
            context.report(Finding.at(docstring, title.start(), title.end(),
                            "the standard title is `" + standard + "`, not `" + title.text() + "`")
                    .withFix(Fix.of(Grade.WORDING, "Write `" + standard + "`",
                            docstring.replace(title.start(), title.end(), standard))));
        }
    }

    private static void checkLabel(
            Docstring docstring, List<Block> blocks, int index, RuleContext context) {
        Block label = blocks.get(index);
        String text = label.text();
        int hashes = 0;
        while (text.startsWith("#", hashes)) {
            hashes++;
        }
        String standard = standardTitle(docstring, text.substring(hashes), context);
        if (standard == null || index + 1 == blocks.size() || text.endsWith(".")) {
            return;
        }
        // A header would also claim the prose that follows what the label introduces.
        if (hashes == 0 && !text.startsWith("*") && proseFollows(blocks, index)) {
            return;
        }
        String header = "#".repeat(Math.max(1, hashes)) + " " + standard;
        context.report(Finding.at(docstring, label.start(), label.end(),
                        "`" + text + "` is not a header")
                .withFix(Fix.of(Grade.WORDING, "Write `" + header + "`",
                        docstring.replace(label.start(), label.end(), header))));
    }

    private static boolean proseFollows(List<Block> blocks, int index) {
        for (Block block : blocks.subList(index + 1, blocks.size())) {
            if (block.type() == Block.Type.HEADER || block.type() == Block.Type.PARAGRAPH) {
                return block.type() == Block.Type.PARAGRAPH;
            }
        }
        return false;
    }

    private static @Nullable String standardTitle(
            Docstring docstring, String title, RuleContext context) {
        String standard = Headings.standardTitle(title);
        if (!Headings.ARGUMENTS.equals(standard)
                || !Headings.saysParameters(title)) {
            return standard;
        }
        // A type has parameters, and so may a function whose arguments are listed elsewhere.
        boolean arguments = DocstringHead.of(docstring, context).isOfCallable()
                && !docstring.text().contains("# " + Headings.ARGUMENTS);
        return arguments ? standard : null;
    }
}
