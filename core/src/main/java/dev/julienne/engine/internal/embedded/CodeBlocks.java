package dev.julienne.engine.internal.embedded;

import dev.julienne.docs.Block;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Doctest.Step;
import dev.julienne.docs.Fence;
import dev.julienne.engine.LineRange;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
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

/** Lays out and compares the Julia in a code block, given as lines that the block has bared. */
public final class CodeBlocks {
    private static final int NARROWEST = 20;

    private final Settings settings;
    private final Dialect dialect;

    /** New lines for a block's lines from {@code first} up to {@code end}. */
    record BlockEdit(int first, int end, List<String> lines) {}

    public CodeBlocks(Settings settings, Dialect dialect) {
        this.settings = settings;
        this.dialect = dialect;
    }

    /** Whether a fence with this info is laid out. Runic passes over Documenter's own blocks. */
    boolean takesFence(String info) {
        return Fence.holdsJulia(info) && !(followsRunic() && Fence.isRunByDocumenter(info));
    }

    /** Whether a docstring's block is laid out. To Runic, signatures are code too. */
    boolean takes(Block block) {
        return block.type() == Block.Type.FENCED_CODE ? takesFence(block.info())
                : block.type() == Block.Type.INDENTED_CODE && followsRunic();
    }

    private boolean followsRunic() {
        return settings.style() == Style.RUNIC;
    }

    /**
     * The changes in order, to be made all or none, for a block whose lines stand {@code indent}
     * columns in.
     */
    List<BlockEdit> changes(String info, List<String> lines, int indent, BitSet selected) {
        List<BlockEdit> changes = new ArrayList<>();
        boolean numbered = showsLineNumbers(lines);
        for (Step step : Doctest.steps(info, lines)) {
            int first = step.inputStart();
            List<String> old = lines.subList(first, step.inputEnd());
            List<String> now = layOut(step, old, indent, selected.get(first, step.inputEnd()));
            if (now.equals(old) || (numbered && now.size() != old.size())) {
                continue;
            }
            for (LineDiff.Change hunk : LineDiff.between(bytes(old), bytes(now))) {
                changes.add(new BlockEdit(first + hunk.oldLine(), first + hunk.oldEndLine(),
                        now.subList(hunk.newLine(), hunk.newEndLine())));
            }
        }
        return changes;
    }

    /** Whether all but the input is the same, and each input passes the gate for code layout. */
    boolean same(String info, List<String> before, List<String> after) {
        List<Step> olds = Doctest.steps(info, before);
        List<Step> news = Doctest.steps(info, after);
        if (olds.size() != news.size()) {
            return false;
        }
        int oldDone = 0;
        int newDone = 0;
        for (int i = 0; i < olds.size(); i++) {
            Step was = olds.get(i);
            Step now = news.get(i);
            if (was.prompted() != now.prompted()
                    || !before.subList(oldDone, was.inputStart())
                            .equals(after.subList(newDone, now.inputStart()))
                    || !sameCode(code(was, before), code(now, after))) {
                return false;
            }
            oldDone = was.inputEnd();
            newDone = now.inputEnd();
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

    /** The lines of a step's input, laid out; the old ones if that cannot safely be done. */
    private List<String> layOut(Step step, List<String> old, int indent, BitSet selected) {
        String margin =
                step.prompted() ? Doctest.MARGIN : followsRunic() ? "" : CommonIndent.of(old);
        List<String> code = step.prompted() ? withoutPrompt(old) : CommonIndent.strip(margin, old);
        List<String> laidOut = layOutCode(code, step, indent + margin.length(), selected);
        if (laidOut.equals(code)) {
            return old;
        }
        List<String> result = new ArrayList<>();
        for (String line : laidOut) {
            boolean prompt = step.prompted() && result.isEmpty();
            result.add(prompt ? Doctest.PROMPT + line
                    : line.isEmpty() && !step.prompted() ? "" : margin + line);
        }
        // A line that has moved to the margin may now read as a prompt, a fence or the end of
        // input, and one in a string may have had blanks that count.
        boolean safe = !startsFence(result) && same("", old, result);
        return safe ? result : old;
    }

    private List<String> layOutCode(List<String> code, Step step, int indent, BitSet selected) {
        SourceText text = SourceText.of(joined(code));
        Draft draft = new Draft(text, dialect, Selection.of(text, ranges(selected)));
        if (!draft.isValid() || text.toString().indexOf('\r') >= 0
                || (step.prompted() && !isOneStatement(draft.tree))) {
            return code;
        }
        int width = Math.max(NARROWEST, settings.lineLength() - indent);
        String laidOut = DraftLayout.laidOut(draft, settings, width).text.toString();
        List<String> lines = Arrays.asList(laidOut.split("\n"));
        if (HiddenLines.areAmong(code)) {
            // The comment hides just its line, so no line may be split.
            if (lines.size() != code.size()) {
                return code;
            } else if (!followsRunic()) {
                HiddenLines.restoreIndents(draft.tree, code, lines);
            }
        }
        return lines;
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

    private static String code(Step step, List<String> lines) {
        List<String> input = lines.subList(step.inputStart(), step.inputEnd());
        return joined(step.prompted() ? withoutPrompt(input) : input);
    }

    private static List<String> withoutPrompt(List<String> input) {
        return input.stream().map(line -> line.substring(Doctest.PROMPT.length())).toList();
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

    private static boolean startsFence(List<String> lines) {
        return lines.stream().anyMatch(line -> Fence.hasMarksAt(line.stripLeading(), 0));
    }

    private static List<LineRange> ranges(BitSet selected) {
        List<LineRange> ranges = new ArrayList<>();
        for (int i = selected.nextSetBit(0); i >= 0; i = selected.nextSetBit(i + 1)) {
            ranges.add(new LineRange(i + 1, i + 1));
        }
        return ranges;
    }

    private static String joined(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }

    private static byte[] bytes(List<String> lines) {
        return joined(lines).getBytes(StandardCharsets.UTF_8);
    }
}
