package dev.julienne.engine.internal.embedded;

import dev.julienne.engine.LineRange;
import dev.julienne.engine.Settings;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.DraftLayout;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.engine.internal.gate.Gate;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.LineDiff;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Lays out and compares the Julia in a fenced block, given as lines that the fence has bared. */
public final class CodeBlocks {
    private static final String PROMPT = "julia> ";
    private static final String MARGIN = " ".repeat(PROMPT.length());
    private static final int NARROWEST = 20;
    private static final List<String> LANGUAGES = List.of(
            "julia", "julia-repl", "jldoctest", "@example", "@repl", "@setup");

    private final Settings settings;
    private final Dialect dialect;

    /** New lines for a block's lines from {@code first} up to {@code end}. */
    record Change(int first, int end, List<String> lines) {}

    /** A block's lines from {@code first} up to {@code end}, which are input and not output. */
    private record Snippet(int first, int end, boolean prompted) {}

    public CodeBlocks(Settings settings, Dialect dialect) {
        this.settings = settings;
        this.dialect = dialect;
    }

    /** Whether a fence's info names Julia: {@code julia}, {@code {julia}}, {@code @example a}. */
    static boolean isJulia(String info) {
        int start = info.startsWith("{") ? 1 : 0;
        int end = start;
        while (end < info.length() && " \t;,}".indexOf(info.charAt(end)) < 0) {
            end++;
        }
        return LANGUAGES.contains(info.substring(start, end));
    }

    /**
     * The changes in order, to be made all or none, for a block whose lines stand {@code indent}
     * columns in.
     */
    List<Change> changes(List<String> lines, int indent, BitSet selected) {
        List<Change> changes = new ArrayList<>();
        boolean numbered = showsLineNumbers(lines);
        for (Snippet snippet : snippets(lines)) {
            List<String> old = lines.subList(snippet.first(), snippet.end());
            List<String> now =
                    layOut(snippet, lines, indent, selected.get(snippet.first(), snippet.end()));
            if (now.equals(old) || (now.size() != old.size() && (numbered || hidesLines(old)))) {
                continue;
            }
            for (LineDiff.Change hunk : LineDiff.between(joined(old), joined(now))) {
                changes.add(new Change(snippet.first() + hunk.oldLine(),
                        snippet.first() + hunk.oldEndLine(),
                        now.subList(hunk.newLine(), hunk.newEndLine())));
            }
        }
        return changes;
    }

    /** Whether all but the input is the same, and each input passes the gate for code layout. */
    boolean same(List<String> before, List<String> after) {
        List<Snippet> olds = snippets(before);
        List<Snippet> news = snippets(after);
        if (olds.size() != news.size()) {
            return false;
        }
        int oldDone = 0;
        int newDone = 0;
        for (int i = 0; i < olds.size(); i++) {
            Snippet was = olds.get(i);
            Snippet now = news.get(i);
            if (was.prompted() != now.prompted()
                    || !before.subList(oldDone, was.first())
                            .equals(after.subList(newDone, now.first()))
                    || !sameCode(code(was, before), code(now, after))) {
                return false;
            }
            oldDone = was.end();
            newDone = now.end();
        }
        return before.subList(oldDone, before.size()).equals(after.subList(newDone, after.size()));
    }

    private boolean sameCode(String before, String after) {
        if (before.equals(after)) {
            return true;
        }
        Draft old = parse(before);
        return old.isValid() && Gate.ofCodeLayout(settings).check(old, parse(after)) == null;
    }

    private List<String> layOut(Snippet snippet, List<String> lines, int indent, BitSet selected) {
        List<String> old = lines.subList(snippet.first(), snippet.end());
        String code = code(snippet, lines);
        SourceText text = SourceText.of(code);
        Draft draft = new Draft(text, dialect, Selection.of(text, ranges(selected)));
        if (!draft.isValid() || code.indexOf('\r') >= 0
                || (snippet.prompted() && !isOneStatement(draft.tree))) {
            return old;
        }
        int taken = indent + (snippet.prompted() ? PROMPT.length() : 0);
        int width = Math.max(NARROWEST, settings.lineLength() - taken);
        String laidOut = DraftLayout.laidOut(draft, settings, width).text.toString();
        if (laidOut.equals(code)) {
            return old;
        }
        List<String> result = new ArrayList<>(Arrays.asList(laidOut.split("\n")));
        for (int i = 0; snippet.prompted() && i < result.size(); i++) {
            result.set(i, (i == 0 ? PROMPT : MARGIN) + result.get(i));
        }
        // A line that has moved to the margin may now read as a prompt, or as the end of input.
        List<Snippet> reread = snippets(result);
        boolean whole = reread.size() == 1 && reread.get(0).prompted() == snippet.prompted()
                && reread.get(0).end() - reread.get(0).first() == result.size();
        return whole && !startsFence(result) ? result : old;
    }

    private Draft parse(String code) {
        return new Draft(SourceText.of(code), dialect, Selection.ALL);
    }

    /** After a prompt's first statement, a line that looks like input may be indented output. */
    private static boolean isOneStatement(FlatTree tree) {
        int first = tree.firstPart(tree.rootId());
        return first != FlatTree.NONE && tree.nextPart(first) == FlatTree.NONE
                && tree.source().lineOf(tree.end(first)) == tree.source().lineCount() - 1;
    }

    private static String code(Snippet snippet, List<String> lines) {
        StringBuilder code = new StringBuilder();
        for (String line : lines.subList(snippet.first(), snippet.end())) {
            code.append(line, snippet.prompted() ? PROMPT.length() : 0, line.length()).append('\n');
        }
        return code.toString();
    }

    /** Input as Documenter sees it: prompts and their margins, or all up to the output. */
    private static List<Snippet> snippets(List<String> lines) {
        List<Snippet> found = new ArrayList<>();
        boolean transcript = false;
        int end = lines.size();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            transcript |= line.stripLeading().startsWith("julia>");
            if (end == lines.size() && line.strip().equals("# output")) {
                end = i;
            }
            if (line.startsWith(PROMPT)) {
                int last = i + 1;
                while (last < lines.size() && lines.get(last).startsWith(MARGIN)) {
                    last++;
                }
                while (last > i + 1 && lines.get(last - 1).isBlank()) {
                    last--;
                }
                found.add(new Snippet(i, last, true));
            }
        }
        int first = 0;
        while (first < end && lines.get(first).isBlank()) {
            first++;
        }
        while (end > first && lines.get(end - 1).isBlank()) {
            end--;
        }
        if (!transcript && first < end) {
            found.add(new Snippet(first, end, false));
        }
        return found;
    }

    /** Output such as {@code #= none:2 =#} depends on which line of the input code stands on. */
    private static boolean showsLineNumbers(List<String> lines) {
        for (String line : lines) {
            if (line.contains("none:") || line.contains("REPL[") || line.contains("__LINE__")) {
                return true;
            }
        }
        return false;
    }

    /** Documenter's {@code # hide} hides just its line, so that line must not be split. */
    private static boolean hidesLines(List<String> lines) {
        for (String line : lines) {
            String end = line.stripTrailing();
            if (end.endsWith("hide") && end.indexOf('#') >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsFence(List<String> lines) {
        for (String line : lines) {
            String start = line.stripLeading();
            if (start.startsWith("```") || start.startsWith("~~~")) {
                return true;
            }
        }
        return false;
    }

    private static List<LineRange> ranges(BitSet selected) {
        List<LineRange> ranges = new ArrayList<>();
        for (int i = selected.nextSetBit(0); i >= 0; i = selected.nextSetBit(i + 1)) {
            ranges.add(new LineRange(i + 1, i + 1));
        }
        return ranges;
    }

    private static byte[] joined(List<String> lines) {
        return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
