package dev.julienne.rules.notation;

import dev.julienne.docs.Docstring;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.SourceText;
import java.util.List;
import java.util.Set;

/** Finds long lines of code and comments. */
public final class LineLength extends BuiltInRule implements FileRule {
    public LineLength() {
        super("notation", "line-length");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.ABOUT_LAYOUT);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line of code or comment is longer than `line-length`.",
                """
                `julienne fmt` wraps what it safely can; this rule reports the rest. Width is
                counted in display columns. Docstrings, the lines of a multi-line string, and a
                comment that is one unbreakable word, such as an address, are left alone.
                """,
                "# The chamber is a box whose walls reflect each particle without loss, so that"
                        + " its speed never changes.\n",
                """
                # The chamber is a box whose walls reflect each particle without loss, so that its
                # speed never changes.
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        SourceText source = context.source();
        int limit = context.lineLength();
        List<Node> leaves = null;
        int leaf = 0;
        int docstring = 0;
        for (int line = 1; line <= source.lineCount(); line++) {
            int start = source.lineStart(line);
            int end = source.lineEnd(line);
            int width = end - start <= limit ? 0 : DisplayWidth.of(source.bytes(), start, end);
            if (width <= limit) {
                continue;
            }
            int overflow = Lines.overflow(source.bytes(), start, end, limit);
            leaves = leaves == null ? context.tree().leaves() : leaves;
            while (leaves.get(leaf).end() <= overflow) {
                leaf++;
            }
            List<Docstring> docstrings = context.docstrings();
            while (docstring < docstrings.size() && docstrings.get(docstring).end() <= start) {
                docstring++;
            }
            boolean inDocstring =
                    docstring < docstrings.size() && docstrings.get(docstring).start() < end;
            if (!inDocstring && !isUnbreakable(leaves.get(leaf), start, end, source)) {
                context.report(Finding.at(overflow, end,
                                "the line is " + width + " columns wide; the limit is " + limit)
                        .withHelp("Break the line"));
            }
        }
    }

    private static boolean isUnbreakable(Node leaf, int start, int end, SourceText source) {
        Node string = leaf.kind() == Kind.STRING_TEXT ? leaf.parent() : null;
        if (string != null) {
            return string.start() < start || string.end() > end;
        } else if (leaf.kind() != Kind.LINE_COMMENT && leaf.kind() != Kind.BLOCK_COMMENT) {
            return false;
        }
        int first = Lines.skipBlanks(source, start);
        while (source.byteAt(first) == '#') {
            first++;
        }
        return source.slice(first, end).strip().indexOf(' ') < 0;
    }
}
