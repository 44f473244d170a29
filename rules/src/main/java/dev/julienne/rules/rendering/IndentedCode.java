package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.docs.Line;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Text;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells indented code from indented prose, where Markdown has taken one for the other. */
final class IndentedCode {
    private static final int CODE_INDENT = 4;
    private static final int WORDS_OF_A_PHRASE = 2;
    private static final int WORDS_OF_A_SENTENCE = 5;

    private IndentedCode() {}

    static void checkParagraph(List<Block> level, int index, Review review) {
        Block paragraph = level.get(index);
        if (!paragraph.hasLineStartingWith(" \t")) {
            return;
        }
        List<Line> lines = paragraph.lines();
        int own = indentOf(lines.get(0));
        if (own > 0 && index > 0 && (lines.size() > 1 || paragraph.parent() != null
                || review.at(level.get(index - 1).end() - 1) == ':') && isCode(lines, review)) {
            review.report(paragraph.start(), lines.get(0).end(),
                    "this code is shown as prose, as it is not indented by four spaces more than "
                            + (paragraph.parent() == null ? "the text" : "the text of its item"),
                    "Indent it further, or put it in a fence", null);
            return;
        }
        for (int first = 1; first < lines.size(); first++) {
            int end = first;
            while (end < lines.size() && indentOf(lines.get(end)) >= own + 2) {
                end++;
            }
            if (end > first && startsCode(lines, first, end, review)) {
                if (isPlain(paragraph, lines.get(first))
                        && !isCode(lines.subList(0, end), review)) {
                    report(lines, first, review);
                }
                return;
            }
            first = end;
        }
    }

    /** A call at the start of a line may go on with the sentence above it. */
    private static boolean startsCode(List<Line> lines, int first, int end, Review review) {
        String above = lines.get(first - 1).text().stripTrailing();
        boolean announced = announcesCode(lines.get(first - 1));
        // A fourth opening quote, and a signature with too little indent, are doc-signature's.
        boolean signature = above.equals("\"") || above.endsWith("(") || above.endsWith(",");
        return !signature && (announced || indentOf(lines.get(first)) >= CODE_INDENT)
                && above.indexOf(Docstring.INTERPOLATION) != 0
                && (isCode(lines.subList(first, end), review)
                        || (announced && isSignature(lines.subList(first, end))));
    }

    private static boolean announcesCode(Line line) {
        String text = line.text().stripTrailing();
        return text.endsWith(":") || text.endsWith(".");
    }

    /** With its optional parts in brackets, a signature need not parse. */
    private static boolean isSignature(List<Line> lines) {
        String first = lines.get(0).text().strip();
        int name = Text.qualifiedNameEnd(first, 0);
        return name > 0 && first.startsWith("(", name)
                && lines.get(lines.size() - 1).text().stripTrailing().endsWith(")");
    }

    /** The lines of a formula or a span may be indented too. */
    private static boolean isPlain(Block paragraph, Line line) {
        for (Inline inline : paragraph.inlines()) {
            if (inline.end() > line.start()) {
                return inline.type() == Inline.Type.TEXT;
            }
        }
        return false;
    }

    private static void report(List<Line> lines, int first, Review review) {
        Line line = lines.get(first);
        int start = line.start() + Text.skipBlanks(line.text(), 0);
        // Without a colon or a full stop, the line above may be code too: `for x in xs`.
        List<Edit> edits = indentOf(line) < CODE_INDENT || !announcesCode(lines.get(first - 1))
                ? List.of() : review.rows.blankAbove(start);
        review.report(start, line.end(),
                "this code is run into the text above it, as no blank line parts them",
                "Add a blank line, and indent the code by four spaces",
                Review.fix("Add a blank line", edits));
    }

    /** After a colon, plain sentences may be a quotation or a program's output. */
    static void checkBlock(List<Block> level, int index, Review review) {
        Block code = level.get(index);
        Block parent = code.parent();
        if (parent != null && parent.type() == Block.Type.FOOTNOTE && index == 0) {
            return;
        }
        boolean announced = index > 0 && review.at(level.get(index - 1).end() - 1) == ':';
        boolean followsOpening = index == 1 && level.get(0).start() == 0 && parent == null;
        Line undedented = undedentedProse(code, followsOpening, announced, review);
        if (undedented != null) {
            review.report(undedented.start() + Text.skipBlanks(undedented.text(), 0),
                    undedented.end(),
                    "this text is shown as code, as only triple quotes take off an indent",
                    "Use triple quotes, or remove the indent", null);
            return;
        }
        for (Line line : code.lines()) {
            // An example of a docstring, or of Markdown on a page, may show either on purpose.
            if (line.text().contains("\"\"\"")) {
                return;
            } else if (review.subject instanceof Docstring && Fence.opening(line.text()) != null) {
                review.report(line.start() + Text.skipBlanks(line.text(), 0), line.end(),
                        "this fence is shown as it is, within code, as it is indented",
                        "Remove the indent", null);
                return;
            } else if (isSentence(line.text()) && (!announced || line.text().contains("`"))) {
                if (isCode(code.lines(), review)) {
                    return;
                }
                review.report(line.start() + Text.skipBlanks(line.text(), 0), line.end(),
                        "this text is shown as code, as it is indented by four spaces",
                        "Remove the indent", null);
                return;
            }
        }
    }

    /** In single quotes, the first line of a paragraph that was indented along with the code. */
    private static @Nullable Line undedentedProse(
            Block code, boolean followsOpening, boolean announced, Review review) {
        if (!(review.subject instanceof Docstring docstring) || docstring.string().isTriple()) {
            return null;
        }
        List<Line> lines = code.lines();
        SourceText source = review.context.source();
        String margin = Lines.indentOfLine(source, docstring.start());
        int first = 0;
        for (int end = 0; end <= lines.size(); end++) {
            if (end < lines.size() && !lines.get(end).text().isBlank()) {
                continue;
            }
            List<Line> paragraph = lines.subList(first, end);
            if (first < end) {
                int start = docstring.sourceStart(lines.get(first).start());
                boolean isAtMargin = followsOpening && !margin.isEmpty()
                        && margin.equals(Lines.indentOfLine(source, start));
                if ((isAtMargin || (!announced && isProse(paragraph)))
                        && !isCode(paragraph, review)) {
                    return lines.get(first);
                }
            }
            first = end + 1;
        }
        return null;
    }

    /** Mostly words, with a capital first or a full stop last, unlike {@code struct A}. */
    private static boolean isProse(List<Line> lines) {
        if (!Character.isUpperCase(lines.get(0).text().strip().charAt(0))
                && !lines.get(lines.size() - 1).text().strip().endsWith(".")) {
            return false;
        }
        int words = 0;
        int others = 0;
        for (Line line : lines) {
            for (String piece : line.text().strip().split(" +")) {
                if (isWord(piece)) {
                    words++;
                } else if (words == 0) {
                    return false;
                } else {
                    others += piece.startsWith("`") ? 0 : 1;
                }
            }
        }
        return words >= WORDS_OF_A_PHRASE && words > 2 * others;
    }

    /** Letters, and perhaps a full stop or a comma. */
    private static boolean isWord(String piece) {
        int end = piece.length() - (piece.endsWith(".") || piece.endsWith(",") ? 1 : 0);
        for (int i = 0; i < end; i++) {
            if (!Character.isLetter(piece.charAt(i))) {
                return false;
            }
        }
        return end > 0;
    }

    /** Plain words with markup among them, or from a capital letter to a full stop. */
    private static boolean isSentence(String line) {
        String text = line.strip();
        if (text.isEmpty() || !Character.isUpperCase(text.charAt(0)) || text.contains(" # ")
                || !(text.endsWith(".") || text.contains("`"))) {
            return false;
        }
        int words = 0;
        for (String word : text.split(" ")) {
            words += isWord(word) ? 1 : 0;
        }
        return words >= WORDS_OF_A_SENTENCE;
    }

    /** Whether the lines are a session, or Julia with a call or an assignment in it. */
    static boolean isCode(List<Line> lines, Review review) {
        String first = lines.get(0).text().strip();
        if (first.startsWith("julia> ") || first.startsWith("pkg> ")) {
            return true;
        }
        StringBuilder joined = new StringBuilder(lines.get(0).text());
        for (Line line : lines.subList(1, lines.size())) {
            joined.append('\n').append(line.text());
        }
        String code = joined.toString();
        boolean statement = code.contains("=") || first.startsWith("using ")
                || first.startsWith("@") || hasCall(code);
        return statement && code.indexOf('`') < 0 && "-*[(|".indexOf(first.charAt(0)) < 0
                && SyntaxTree.parse(SourceText.of(code), review.context.tree().dialect())
                        .errors().isEmpty();
    }

    private static boolean hasCall(String code) {
        for (int i = code.indexOf('(', 1); i > 0; i = code.indexOf('(', i + 1)) {
            if (Text.isNameChar(code.charAt(i - 1)) || code.charAt(i - 1) == '}') {
                return true;
            }
        }
        return false;
    }

    private static int indentOf(Line line) {
        return line.text().startsWith("\t") ? CODE_INDENT : Text.skipBlanks(line.text(), 0);
    }
}
