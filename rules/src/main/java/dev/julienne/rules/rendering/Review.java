package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BrokenFence;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule's reading of one docstring or page. */
final class Review {
    private static final int MOST_QUOTED = 40;

    final MarkdownText subject;
    final RuleContext context;
    final String text;
    final TextRows rows;
    private int soundUpTo = -1;

    Review(MarkdownText subject, RuleContext context) {
        this.subject = subject;
        this.context = context;
        this.text = subject.text();
        this.rows = new TextRows(subject, context);
    }

    /** The outermost blocks, and those within each item, quote, admonition and footnote. */
    List<List<Block>> levels() {
        Markdown markdown = subject.markdown();
        List<List<Block>> levels = new ArrayList<>();
        levels.add(markdown.blocks());
        for (Block block : markdown.allBlocks()) {
            if (block.type() != Block.Type.LIST && !block.children().isEmpty()) {
                levels.add(block.children());
            }
        }
        return levels;
    }

    /** Reports a fault in the blocks, which may be what keeps a fence from closing. */
    void reportBlock(int from, int to, String message, String help, @Nullable Fix fix) {
        if (from <= soundUpTo()) {
            context.report(Finding.at(subject, from, to, message).withHelp(help).withFix(fix));
        }
    }

    /** Reports a fault, unless it lies in what a broken fence has turned from code into prose. */
    void report(int from, int to, String message, String help, @Nullable Fix fix) {
        if (from < soundUpTo()) {
            reportBlock(from, to, message, help, fix);
        }
    }

    private int soundUpTo() {
        if (soundUpTo < 0) {
            BrokenFence broken = BrokenFence.first(subject);
            soundUpTo = broken == null ? Integer.MAX_VALUE : broken.start();
        }
        return soundUpTo;
    }

    /** A wording fix, or null if there is no edit. */
    static @Nullable Fix fix(String title, List<Edit> edits) {
        return edits.isEmpty() ? null : Fix.of(Grade.WORDING, title, edits);
    }

    Fix replacing(String title, int from, int to, String spelling) {
        return Fix.of(Grade.WORDING, title, subject.replace(from, to, spelling));
    }

    /** Inserts before the char at this index. */
    Edit before(int index, String spelling) {
        return Edit.insert(subject.sourceStart(index), spelling);
    }

    /** Inserts after the char that precedes this index. */
    Edit after(int index, String spelling) {
        return Edit.insert(subject.sourceEnd(index), spelling);
    }

    /** The source of some chars, with its escapes and interpolations. */
    String spelling(int from, int to) {
        return from == to ? ""
                : context.source().slice(subject.sourceStart(from), subject.sourceEnd(to));
    }

    /** How a backslash that Markdown is to see is spelled here. */
    String backslash() {
        return subject instanceof Docstring docstring && !docstring.string().isRaw()
                ? "\\\\" : "\\";
    }

    /** Whether a double quote may be written here as it is. */
    boolean takesQuotes() {
        return !(subject instanceof Docstring docstring) || docstring.string().isTriple();
    }

    /** The char at an index, or a line end outside the text. */
    char at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
    }

    /** Some of the text for a message: in quotes, on one line, and cut short if it is long. */
    String quoted(int from, int to) {
        int end = Math.min(to, from + MOST_QUOTED);
        end -= end < to && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
        String shown = text.substring(from, end).replaceAll("\\s+", " ")
                .replace(String.valueOf(Docstring.INTERPOLATION), "$(…)");
        return '"' + shown + (end < to ? "…" : "") + '"';
    }
}
