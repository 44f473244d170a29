package dev.julienne.rules.doclayout;

import dev.julienne.docs.Docstring;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.StringLiteral;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;

/**
 * Wraps long lines by turning gaps into line ends and back. Words are never rewritten, so each
 * escape keeps its spelling.
 */
final class Wrapper {
    /** How often one docstring is read again to single out wraps that would change it. */
    private static final int MOST_TRIALS = 48;
    /** A line of so few short words looks lost before a long link. */
    private static final int STUB_WORDS = 2;

    private final Docstring docstring;
    private final RuleContext context;
    private final byte[] bytes;
    private final List<WordGap> gaps = new ArrayList<>();
    private final String indent;
    /** Whether no wrap can change the blocks, so that the docstring need not be read again. */
    private boolean needsNoTrial;
    private int nextGap;
    private int trials;

    /** The edits for one long line and for those that its overflow runs into. */
    private static final class Reflow {
        final List<Edit> edits = new ArrayList<>();
        final List<WideLine> lines = new ArrayList<>();
        int end;
    }

    Wrapper(Docstring docstring, RuleContext context, GapFinder finder) {
        this.docstring = docstring;
        this.context = context;
        this.bytes = context.source().bytes();
        this.indent = dedent();
        this.needsNoTrial =
                finder.isPlainProse() && keepsItsMargin() && context.tree().errors().isEmpty();
        for (WordGap gap : finder.gaps()) {
            needsNoTrial &= gap.prefix.indexOf('\t') < 0;
            boolean room = hang(gap) < context.lineLength();
            if (room && gap.kind != WordGap.Freedom.FIXED && gap.kind != WordGap.Freedom.TABULAR) {
                gaps.add(gap);
            }
        }
    }

    /** Sets the fix of each line that can be wrapped. */
    void offerFixes(List<WideLine> lines) {
        List<Reflow> flows = new ArrayList<>();
        int i = 0;
        while (i < lines.size()) {
            Reflow flow = wrap(lines.get(i));
            do {
                flow.lines.add(lines.get(i++));
            } while (i < lines.size() && lines.get(i).start < flow.end);
            if (!flow.edits.isEmpty()) {
                flows.add(flow);
            }
        }
        if (!flows.isEmpty()) {
            offerSafe(flows, new ArrayList<>());
        }
    }

    /** A break can change how far-off text reads, as when it cuts {@code !!! note} off a line. */
    private void offerSafe(List<Reflow> flows, List<Edit> accepted) {
        if (trials++ >= MOST_TRIALS) {
            return;
        }
        int before = accepted.size();
        for (Reflow flow : flows) {
            accepted.addAll(flow.edits);
        }
        assert !needsNoTrial || docstring.rendersSameAfter(accepted) : "a plain wrap changed it";
        if (needsNoTrial || docstring.rendersSameAfter(accepted)) {
            for (Reflow flow : flows) {
                Fix fix = Fix.of(Grade.LAYOUT, "Wrap the line", flow.edits);
                for (WideLine line : flow.lines) {
                    line.fix = fix;
                }
            }
            return;
        }
        accepted.subList(before, accepted.size()).clear();
        if (flows.size() > 1) {
            offerSafe(flows.subList(0, flows.size() / 2), accepted);
            offerSafe(flows.subList(flows.size() / 2, flows.size()), accepted);
        }
    }

    private Reflow wrap(WideLine line) {
        while (nextGap < gaps.size() && gaps.get(nextGap).start < line.start) {
            nextGap++;
        }
        Reflow flow = new Reflow();
        flow.end = line.end;
        int limit = context.lineLength();
        int column = widthUpToGap(line.start, flow.end);
        // The first gap of the line under way, and of the one above it if this flow broke that.
        int lineGap = nextGap;
        int aboveGap = -1;
        boolean overflowed = false;
        while (nextGap < gaps.size() && gaps.get(nextGap).start <= flow.end) {
            int index = nextGap++;
            WordGap gap = gaps.get(index);
            boolean stub = isStub(index - lineGap + 1, column - hang(gap), limit);
            if (gap.kind == WordGap.Freedom.BREAKABLE) {
                int word = widthUpToGap(gap.end, flow.end);
                column += gap.end - gap.start + word;
                if (column <= limit) {
                    continue;
                }
                boolean mended = stub && overflowed && lengthenStub(flow, aboveGap, lineGap, index);
                if (!stub || mended || hang(gap) + word <= limit || !isBeforeLink(gap)) {
                    flow.edits.add(lineEndAt(gap));
                    column = hang(gap) + word;
                    aboveGap = mended ? index - STUB_WORDS : lineGap;
                    lineGap = nextGap;
                    overflowed = true;
                } else if (flow.edits.isEmpty()) {
                    line.endsInLongLink = !hasBreakableGap(flow.end);
                }
                continue;
            }
            if (gap.kind == WordGap.Freedom.JOINABLE && overflowed) {
                int nextEnd = Lines.end(bytes, gap.end, docstring.end());
                int joined = column + 1 + widthUpToGap(gap.end, nextEnd);
                if (joined <= limit && context.mayEdit(gap.start, nextEnd)) {
                    flow.edits.add(new Edit(gap.start, gap.end, " "));
                    flow.end = nextEnd;
                    column = joined;
                    overflowed = false;
                    continue;
                }
                if (stub && joined > limit) {
                    lengthenStub(flow, aboveGap, lineGap, index);
                }
            }
            if (column <= limit && column + flow.end - gap.start > limit) {
                flow.edits.add(Edit.delete(gap.start, flow.end));
            }
            break;
        }
        return flow;
    }

    private static boolean isStub(int words, int width, int limit) {
        return words <= STUB_WORDS && width <= limit / 4;
    }

    /**
     * Moves the flow's last line end back, so that the stub from the gap {@code first} up to the
     * gap {@code end} gains words from the line above. False if that line has none to spare.
     */
    private boolean lengthenStub(Reflow flow, int aboveGap, int first, int end) {
        int earlier = end - STUB_WORDS - 1;
        if (earlier < aboveGap + STUB_WORDS) {
            return false;
        }
        for (int i = earlier; i < first; i++) {
            if (gaps.get(i).kind != WordGap.Freedom.BREAKABLE) {
                return false;
            }
        }
        WordGap gap = gaps.get(earlier);
        int width = hang(gap) + DisplayWidth.of(bytes, gap.end, gaps.get(end).start);
        if (width > context.lineLength()) {
            return false;
        }
        flow.edits.set(flow.edits.size() - 1, lineEndAt(gap));
        return true;
    }

    private boolean isBeforeLink(WordGap gap) {
        String start = context.source().slice(gap.end, Math.min(bytes.length, gap.end + 4));
        return start.startsWith("[") || start.equals("http");
    }

    private boolean hasBreakableGap(int lineEnd) {
        return nextGap < gaps.size() && gaps.get(nextGap).start < lineEnd
                && gaps.get(nextGap).kind == WordGap.Freedom.BREAKABLE;
    }

    private Edit lineEndAt(WordGap gap) {
        return new Edit(gap.start, gap.end, context.newline() + indent + gap.prefix);
    }

    /** The column at which a line that starts at this gap has its first word. */
    private int hang(WordGap gap) {
        return indent.length() + gap.prefix.length();
    }

    private int widthUpToGap(int from, int lineEnd) {
        int to = nextGap < gaps.size() ? Math.min(gaps.get(nextGap).start, lineEnd) : lineEnd;
        return DisplayWidth.of(bytes, from, to);
    }

    /** Whether the closing quotes alone fix what Julia strips, however the lines are joined. */
    private boolean keepsItsMargin() {
        StringLiteral string = docstring.string();
        return string.isTriple() && Lines.isLineEnd(bytes[string.contentStart()])
                && indent.equals(Lines.indentBefore(context.source(), string.contentEnd()));
    }

    /** The blanks that Julia strips from each line. */
    private String dedent() {
        StringLiteral string = docstring.string();
        int width = string.indentation();
        if (width > 0) {
            for (StringLiteral.Piece piece : string.pieces()) {
                int line = piece.start() - width;
                if (line > 0 && bytes[line - 1] == '\n'
                        && Lines.skipBlanks(bytes, line, piece.start()) == piece.start()) {
                    return context.source().slice(line, piece.start());
                }
            }
        }
        return " ".repeat(width);
    }
}
