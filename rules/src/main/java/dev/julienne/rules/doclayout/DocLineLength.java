package dev.julienne.rules.doclayout;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import java.util.List;
import java.util.Set;

/** A docstring's lines fit the line length; paragraphs are wrapped to it. */
public final class DocLineLength extends BuiltInRule implements DocstringRule {
    public DocLineLength() {
        super("doc-layout", "doc-line-length");
    }

    @Override
    public boolean formats() {
        return true;
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.ABOUT_LAYOUT);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line of a docstring is longer than the line length.",
                """
                Docstrings are edited with the same tools as code, so the Julia manual holds them \
                to the same width: 92 columns unless `line-length` says otherwise, indentation \
                included. `fmt` wraps paragraphs, also within lists, admonitions, quotes and \
                footnotes, and leaves alone the lines that fit. A long header, or a line with no \
                safe place to break, is reported without a fix. Code blocks, display math, table \
                rows and single unbreakable words are not reported, nor is a link that fits no \
                line with the one or two words before it.""",
                """
                \"""
                Return the distance that the particle travels between two consecutive collisions \
                with the walls.
                \"""
                free_path(particle) = particle.speed * particle.interval
                """,
                """
                \"""
                Return the distance that the particle travels between two consecutive collisions \
                with the
                walls.
                \"""
                free_path(particle) = particle.speed * particle.interval
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        List<WideLine> lines = WideLine.findAll(docstring, context);
        if (lines.isEmpty()) {
            return;
        }
        GapFinder finder = new GapFinder(docstring, context.source());
        classify(docstring, finder, lines, context);
        Quotes quotes = new Quotes(docstring, context);
        Fix movedQuotes = null;
        // Widths are not final while the quotes, or the text with them, have yet to move.
        if (quotes.areMisplaced() && (quotes.fixShiftsText()
                || lines.get(0).start < docstring.string().contentStart()
                || lines.get(lines.size() - 1).end == docstring.end())) {
            movedQuotes = quotes.fix();
        }
        if (movedQuotes == null) {
            new Wrapper(docstring, context, finder).offerFixes(lines);
        }
        for (WideLine line : lines) {
            if (line.reportable && (line.fix != null || !line.endsInLongLink)) {
                int overflow = Lines.overflow(
                        context.source().bytes(), line.start, line.end, context.lineLength());
                Finding finding = Finding.at(overflow, line.end,
                        "this docstring line is " + line.width + " columns wide; the limit is "
                                + context.lineLength());
                Fix fix = movedQuotes == null ? line.fix : movedQuotes;
                context.report(fix != null ? finding.withFix(fix) : finding.withHelp(
                        "Shorten it by hand: there is no place where it can safely be wrapped"));
            }
        }
    }

    /** Marks the lines that are at fault, and has the paragraphs on long lines read for gaps. */
    private static void classify(
            Docstring docstring, GapFinder finder, List<WideLine> all, RuleContext context) {
        int next = 0;
        for (Block block : docstring.markdown().allBlocks()) {
            Block.Type type = block.type();
            if (type != Block.Type.PARAGRAPH && type != Block.Type.HEADER
                    && type != Block.Type.ADMONITION) {
                continue;
            }
            int start = docstring.sourceStart(block.start());
            while (next < all.size() && all.get(next).end <= start) {
                next++;
            }
            if (next == all.size()) {
                break;
            }
            WideLine line = all.get(next);
            if (type == Block.Type.PARAGRAPH) {
                finder.read(block, line.start < docstring.sourceEnd(block.end()));
            } else if (line.start <= start) {
                line.reportable |= type == Block.Type.ADMONITION || GapFinder.hasWords(block);
            }
        }
        List<WordGap> gaps = finder.gaps();
        int gap = 0;
        for (WideLine line : all) {
            for (; gap < gaps.size() && gaps.get(gap).start < line.end; gap++) {
                line.reportable |= gaps.get(gap).start >= line.start && gaps.get(gap).isInProse()
                        && (gaps.get(gap).kind != WordGap.Freedom.TRAILING
                        || line.textFits(context));
            }
        }
    }
}
