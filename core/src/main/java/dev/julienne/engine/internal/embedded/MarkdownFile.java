package dev.julienne.engine.internal.embedded;

import dev.julienne.docs.Fence;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.engine.internal.gate.Gate;
import dev.julienne.engine.internal.gate.Refusal;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the Julia fences of a Markdown file. Such files are read by Documenter, Quarto and
 * GitHub alike, so a fence is found by the rules they share, at any indent and in any quote.
 */
public final class MarkdownFile {
    /**
     * A closed Julia fence.
     *
     * @param firstLine the number of the line after the opening fence
     * @param info what follows the opening fence
     * @param prefix the indent and quote marks before each line
     * @param lines the lines without it
     */
    private record Fenced(int firstLine, String info, String prefix, List<String> lines) {
        int closingLine() {
            return firstLine + lines.size();
        }
    }

    private MarkdownFile() {}

    public static SourceText format(SourceText text, Selection selection, CodeBlocks blocks) {
        List<Fenced> fences = fences(text, blocks);
        List<Edit> edits = new ArrayList<>();
        for (Fenced fence : fences) {
            BitSet selected = selection.among(text, fence.firstLine(), fence.lines().size());
            for (CodeBlocks.BlockEdit change : blocks.changes(
                    fence.info(), fence.lines(), fence.prefix().length(), selected)) {
                edits.add(edit(text, fence, change));
            }
        }
        if (edits.isEmpty()) {
            return text;
        }
        SourceText result = Edit.apply(text, edits);
        int offset = difference(text, result, blocks);
        if (offset >= 0) {
            throw Refusal.ofStep("the layout of a code block", text,
                    new Gate.Violation(offset, "it would change more than the layout of input"));
        }
        return result;
    }

    /** The gate: where the texts differ in more than the layout of Julia input, or -1. */
    public static int difference(SourceText before, SourceText after, CodeBlocks blocks) {
        List<Fenced> olds = fences(before, blocks);
        List<Fenced> news = fences(after, blocks);
        int oldDone = 0;
        int newDone = 0;
        for (int i = 0; i < Math.min(olds.size(), news.size()); i++) {
            Fenced was = olds.get(i);
            Fenced now = news.get(i);
            int start = before.lineStart(was.firstLine());
            if (!Arrays.equals(before.bytes(), oldDone, start,
                            after.bytes(), newDone, after.lineStart(now.firstLine()))
                    || !blocks.same(was.info(), was.lines(), now.lines())) {
                return start;
            }
            oldDone = before.lineStart(was.closingLine());
            newDone = after.lineStart(now.closingLine());
        }
        return Arrays.equals(before.bytes(), oldDone, before.length(),
                after.bytes(), newDone, after.length()) ? -1 : oldDone;
    }

    private static Edit edit(SourceText text, Fenced fence, CodeBlocks.BlockEdit change) {
        int first = fence.firstLine() + change.first();
        String newline = text.slice(text.lineEnd(first - 1), text.lineStart(first));
        StringBuilder lines = new StringBuilder();
        for (String line : change.lines()) {
            lines.append(line.isEmpty() ? fence.prefix().stripTrailing() : fence.prefix() + line);
            lines.append(newline);
        }
        int end = text.lineStart(fence.firstLine() + change.end());
        return new Edit(text.lineStart(first), end, lines.toString());
    }

    private static List<Fenced> fences(SourceText text, CodeBlocks blocks) {
        List<Fenced> found = new ArrayList<>();
        for (int number = 1; number <= text.lineCount(); number++) {
            String line = line(text, number);
            Fence opening = Fence.at(line, skip(line, 0, " \t>-+*.)0123456789"));
            if (opening == null) {
                continue;
            }
            String prefix = blanked(line.substring(0, opening.start()));
            int closing = number + 1;
            while (closing <= text.lineCount()
                    && !closes(line(text, closing), opening.marks(), prefix)) {
                closing++;
            }
            if (closing <= text.lineCount() && blocks.takesFence(opening.info())) {
                List<String> lines = bared(text, number + 1, closing, prefix);
                if (lines != null) {
                    found.add(new Fenced(number + 1, opening.info(), prefix, lines));
                }
            }
            number = closing;
        }
        return found;
    }

    private static boolean closes(String line, String marks, String prefix) {
        int start = skip(line, 0, prefix.indexOf('>') < 0 ? " \t" : " \t>");
        return line.startsWith(marks, start) && start < prefix.length() + 4
                && line.substring(skip(line, start, marks)).isBlank();
    }

    /** Null if a line lacks the prefix, which readers of Markdown do not agree on. */
    private static @Nullable List<String> bared(
            SourceText text, int first, int end, String prefix) {
        List<String> lines = new ArrayList<>();
        for (int number = first; number < end; number++) {
            String line = line(text, number);
            if (line.startsWith(prefix)) {
                lines.add(line.substring(prefix.length()));
            } else if (line.stripTrailing().equals(prefix.stripTrailing())) {
                lines.add("");
            } else {
                return null;
            }
        }
        return lines;
    }

    /** A list's marker before the fence counts as indent. */
    private static String blanked(String lead) {
        char[] chars = lead.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '>' || chars[i] == '\t' ? chars[i] : ' ';
        }
        return new String(chars);
    }

    private static String line(SourceText text, int number) {
        return text.slice(text.lineStart(number), text.lineEnd(number));
    }

    private static int skip(String line, int from, String chars) {
        int i = from;
        while (i < line.length() && chars.indexOf(line.charAt(i)) >= 0) {
            i++;
        }
        return i;
    }
}
