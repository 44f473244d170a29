package dev.julienne.engine.internal.embedded;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Line;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.internal.BlockComparison;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.gate.Refusal;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the Julia in docstrings, and writes it back with its escapes as spelled. */
public final class DocstringCode {
    private final Draft draft;
    private final SourceText source;
    private final Docstring docstring;
    private final boolean raw;

    private DocstringCode(Draft draft, Docstring docstring) {
        this.draft = draft;
        this.source = draft.text;
        this.docstring = docstring;
        this.raw = docstring.string().isRaw();
    }

    /** The edits for a whole draft, in order. */
    public static List<Edit> edits(Draft draft, CodeBlocks blocks) {
        List<Edit> edits = new ArrayList<>();
        for (Docstring docstring : draft.docstrings()) {
            try {
                for (Block block : docstring.markdown().allBlocks()) {
                    if (blocks.takes(block)) {
                        new DocstringCode(draft, docstring).addEdits(block, blocks, edits);
                    }
                }
            } catch (Markdown.NestingException tooDeep) {
                throw Refusal.ofNesting(draft.text, docstring.start(), tooDeep);
            }
        }
        return edits;
    }

    /** For the gate: the same blocks and words, but blocks of Julia are compared as code. */
    public static BlockComparison comparison(CodeBlocks blocks) {
        return new BlockComparison() {
            @Override
            protected boolean sameCode(Block before, Block after) {
                return super.sameCode(before, after) || (blocks.takes(before)
                        && blocks.same(before.info(), Doctest.texts(before), Doctest.texts(after)));
            }
        };
    }

    private void addEdits(Block block, CodeBlocks blocks, List<Edit> edits) {
        String prefix = prefix(block);
        // What an interpolation stands for is not known, so neither is how the code reads.
        if (prefix == null || block.content().indexOf(Docstring.INTERPOLATION) >= 0) {
            return;
        }
        List<Line> lines = block.lines();
        int first = firstLine(block);
        List<CodeBlocks.BlockEdit> changes = blocks.changes(block.info(), Doctest.texts(block),
                prefix.length(), draft.selection.among(source, first, lines.size()));
        List<Line> replaced = new ArrayList<>();
        for (CodeBlocks.BlockEdit change : changes) {
            replaced.addAll(lines.subList(change.first(), change.end()));
        }
        Map<Character, Deque<String>> spellings = spellings(replaced);
        if (spellings == null || draft.isFencedOff(docstring.start(), docstring.end())) {
            return;
        }
        List<Edit> own = new ArrayList<>();
        for (CodeBlocks.BlockEdit change : changes) {
            String spelled = spell(change.lines(), spellings, prefix, block.parent() != null);
            if (spelled == null) {
                return;
            }
            int start = source.lineStart(first + change.first());
            own.add(new Edit(start, source.lineStart(first + change.end()), spelled));
        }
        for (Deque<String> unspent : spellings.values()) {
            if (!unspent.isEmpty()) {
                return;
            }
        }
        edits.addAll(own);
    }

    /** The number of the source line on which the block's code starts. */
    private int firstLine(Block block) {
        return source.lineOf(docstring.sourceStart(block.start())) + fenceLines(block);
    }

    /** How many lines stand on each side of the block's code. */
    private static int fenceLines(Block block) {
        return block.type() == Block.Type.FENCED_CODE ? 1 : 0;
    }

    /** What the source has before each line, or null unless each is a source line of its own. */
    private @Nullable String prefix(Block block) {
        String prefix = null;
        int expected = firstLine(block) - 1;
        for (Line line : block.lines()) {
            int start = docstring.sourceStart(line.start());
            expected++;
            if (source.lineOf(start) != expected
                    || docstring.sourceStart(line.end()) != source.lineEnd(expected)) {
                return null;
            }
            if (prefix == null && !line.text().isEmpty()) {
                prefix = source.slice(source.lineStart(expected), start);
            }
        }
        int closing = source.lineOf(docstring.sourceStart(block.end() - 1));
        if (prefix == null || prefix.indexOf('\\') >= 0 || prefix.indexOf('"') >= 0
                || closing != expected + fenceLines(block)) {
            return null;
        }
        return prefix.endsWith(">") ? prefix + " " : prefix;
    }

    /**
     * For each char that is ever escaped, how each of its occurrences is spelled. Layout keeps
     * these chars in order. Null if a blank is escaped, since blanks come and go.
     */
    private @Nullable Map<Character, Deque<String>> spellings(List<Line> lines) {
        Map<Character, Deque<String>> spellings = new HashMap<>();
        for (Line line : lines) {
            for (int i = line.start(); i < line.end(); i++) {
                char c = docstring.text().charAt(i);
                if (source.byteAt(docstring.sourceStart(i)) == '\\' && !(raw && c == '\\')) {
                    if (c == ' ' || Character.isSurrogate(c)) {
                        return null;
                    }
                    spellings.putIfAbsent(c, new ArrayDeque<>());
                }
            }
        }
        for (Line line : lines) {
            for (int i = line.start(); i < line.end(); i++) {
                Deque<String> queue = spellings.get(docstring.text().charAt(i));
                if (queue != null) {
                    queue.add(source.slice(docstring.sourceStart(i), docstring.sourceEnd(i + 1)));
                }
            }
        }
        return spellings;
    }

    private @Nullable String spell(
            List<String> lines, Map<Character, Deque<String>> spellings, String prefix,
            boolean nested) {
        StringBuilder out = new StringBuilder();
        for (String line : lines) {
            // Two empty lines in a row would end a list, so a nested blank line keeps its indent.
            out.append(line.isEmpty() && !nested ? "" : prefix);
            int backslashes = 0;
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                Deque<String> queue = spellings.get(c);
                if (queue != null && queue.isEmpty()) {
                    return null;
                }
                // In a raw string, backslashes before a quote are written twice.
                out.append(raw && c == '"' ? "\\".repeat(backslashes) : "");
                out.append(queue == null ? String.valueOf(c) : queue.remove());
                backslashes = c == '\\' ? backslashes + 1 : 0;
            }
            out.append(source.lineEnding());
        }
        return out.toString();
    }
}
