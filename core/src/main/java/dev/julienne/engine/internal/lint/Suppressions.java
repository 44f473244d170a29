package dev.julienne.engine.internal.lint;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Page;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.macro.Macros;
import dev.julienne.rule.Rule;
import dev.julienne.rule.Suppression;
import dev.julienne.rule.Suppression.Status;
import dev.julienne.rule.SuppressionRule;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A draft's {@code # julienne: ignore[...]} comments. One after code covers its line; one on its
 * own line also covers the comments below it and the line after them. Where that line holds a
 * docstring's quotes, all of the docstring is covered. On a page, one in an {@code @meta} block
 * covers the block after that.
 */
final class Suppressions {
    static final String MARK = "julienne:";

    private final Draft draft;
    private final Macros macros;
    private final SourceText text;
    private final List<Directive> directives = new ArrayList<>();
    /** For each name, its uses by the offset where their reach starts. */
    private final Map<String, TreeMap<Integer, NameUse>> local = new HashMap<>();
    private final Map<String, NameUse> fileWide = new HashMap<>();
    private int endOfLastCommentRun = -1;

    private record Directive(int start, int end, List<NameUse> uses) {}

    /** One name in one directive. */
    private static final class NameUse {
        final String name;
        final int offset;
        final int reachEnd;
        boolean used;

        NameUse(String name, int offset, int reachEnd) {
            this.name = name;
            this.offset = offset;
            this.reachEnd = reachEnd;
        }
    }

    Suppressions(Draft draft, Macros macros) {
        this.macros = macros;
        this.draft = draft;
        this.text = draft.text;
        FlatTree tree = draft.tree;
        byte[] bytes = text.bytes();
        for (int id : tree.comments()) {
            if (tree.code(id) == Token.LINE_COMMENT) {
                for (int i = tree.tokenStart(id), end = tree.tokenEnd(id); i < end; i++) {
                    if (bytes[i] == '#' && (i == tree.tokenStart(id) || isBlank(i - 1))) {
                        read(id, i, end);
                    }
                }
            }
        }
    }

    /** Whether a finding of this rule that starts here is suppressed. */
    boolean hide(Rule rule, int offset) {
        if (directives.isEmpty()) {
            return false;
        }
        // Otherwise a stale `ignore[all]` would hide the report of itself.
        return use(rule.id(), offset) || use(rule.family(), offset)
                || (!(rule instanceof SuppressionRule) && use(RuleSet.ALL, offset));
    }

    /** What came of each directive, once the other rules' findings have been through here. */
    List<Suppression> outcomes(RuleSet rules, List<RuleRun> runs) {
        List<Suppression> outcomes = new ArrayList<>();
        for (Directive directive : directives) {
            List<Suppression.Name> names = new ArrayList<>();
            for (NameUse use : directive.uses()) {
                Status status = status(use, rules, runs);
                names.add(new Suppression.Name(use.name, use.offset, nameEnd(use.offset), status,
                        status == Status.UNKNOWN ? rules.nearest(use.name) : null));
            }
            outcomes.add(new Suppression(directive.start(), directive.end(), names));
        }
        return outcomes;
    }

    private Status status(NameUse use, RuleSet rules, List<RuleRun> runs) {
        if (use.used) {
            return Status.USED;
        }
        if (!rules.knows(use.name)) {
            return Status.UNKNOWN;
        }
        List<String> name = List.of(use.name);
        int waiting = 0;
        for (Rule rule : rules.rules()) {
            waiting += RuleSet.isNamed(rule, name) ? 1 : 0;
        }
        for (RuleRun run : runs) {
            boolean done = run.failure() == null
                    && (use.name.equals(RuleSet.ALL) || !(run.rule() instanceof SuppressionRule));
            waiting -= done && RuleSet.isNamed(run.rule(), name) ? 1 : 0;
        }
        return waiting == 0 && draft.isValid() ? Status.UNUSED : Status.NOT_RUN;
    }

    private boolean use(String name, int offset) {
        TreeMap<Integer, NameUse> uses = local.get(name);
        Map.Entry<Integer, NameUse> nearest = uses == null ? null : uses.floorEntry(offset);
        NameUse use = nearest != null && offset <= nearest.getValue().reachEnd
                ? nearest.getValue() : fileWide.get(name);
        if (use != null) {
            use.used = true;
        }
        return use != null;
    }

    private void read(int comment, int hash, int end) {
        int i = after(MARK, skipBlanks(hash + 1));
        i = i < 0 ? i : after("ignore", skipBlanks(i));
        if (i < 0) {
            return;
        }
        int afterFile = after("-file", i);
        int bracket = skipBlanks(Math.max(i, afterFile));
        int closing = bracket + 1;
        while (closing < end && "]#".indexOf(text.byteAt(closing)) < 0) {
            closing++;
        }
        List<NameUse> uses = new ArrayList<>();
        if (text.byteAt(bracket) != '[' || text.byteAt(closing) != ']' || closing >= end) {
            directives.add(new Directive(hash, Math.max(i, afterFile), uses));
            return;
        }
        int line = text.lineOf(hash);
        int from = reachStart(line);
        int to = reachEnd(comment, line);
        for (i = bracket + 1; i < closing; i++) {
            int nameEnd = nameEnd(i);
            if (nameEnd > i) {
                NameUse use = new NameUse(text.slice(i, nameEnd), i, to);
                uses.add(use);
                register(use, from, afterFile >= 0);
                i = nameEnd;
            }
        }
        directives.add(new Directive(hash, closing + 1, uses));
    }

    private void register(NameUse use, int from, boolean wholeFile) {
        if (wholeFile) {
            fileWide.putIfAbsent(use.name, use);
            return;
        }
        TreeMap<Integer, NameUse> uses = local.get(use.name);
        if (uses == null) {
            uses = new TreeMap<>();
            local.put(use.name, uses);
        }
        uses.putIfAbsent(from, use);
    }

    private int reachStart(int line) {
        int start = text.lineStart(line);
        Docstring before = draft.docstringFrom(start, macros);
        return before == null || before.start() > start ? start
                : text.lineStart(text.lineOf(before.start()));
    }

    private int reachEnd(int comment, int line) {
        FlatTree tree = draft.tree;
        if (draft.page != null) {
            return endOfBlockAfter(draft.page, tree.tokenStart(comment));
        } else if (skipBlanks(text.lineStart(line)) < tree.tokenStart(comment)) {
            return text.lineEnd(line);
        }
        int below = Math.max(line, endOfLastCommentRun);
        while (below < text.lineCount() && isLineComment(skipBlanks(text.lineStart(below)))) {
            below++;
        }
        endOfLastCommentRun = below;
        Docstring next = draft.docstringFrom(text.lineStart(below), macros);
        boolean opensThere = next != null && next.start() <= text.lineEnd(below);
        return text.lineEnd(next != null && opensThere ? text.lineOf(next.end()) : below);
    }

    /** All up to the next blank line counts as one, since a fault may have split the block. */
    private static int endOfBlockAfter(Page page, int offset) {
        List<Block> blocks = page.markdown().allBlocks();
        int low = 0;
        int high = blocks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (page.sourceStart(blocks.get(middle).start()) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int end = low == blocks.size() ? -1 : page.text().indexOf("\n\n", blocks.get(low).end());
        return page.sourceEnd(end < 0 ? page.text().length() : end);
    }

    private boolean isLineComment(int offset) {
        return text.byteAt(offset) == '#' && text.byteAt(offset + 1) != '=';
    }

    private int nameEnd(int offset) {
        int i = offset;
        while (", \t]".indexOf(text.byteAt(i)) < 0) {
            i++;
        }
        return i;
    }

    /** The offset after {@code word} if it stands here, else -1. */
    private int after(String word, int offset) {
        for (int i = 0; i < word.length(); i++) {
            if (text.byteAt(offset + i) != word.charAt(i)) {
                return -1;
            }
        }
        return offset + word.length();
    }

    private int skipBlanks(int offset) {
        int i = offset;
        while (isBlank(i)) {
            i++;
        }
        return i;
    }

    private boolean isBlank(int offset) {
        return text.byteAt(offset) == ' ' || text.byteAt(offset) == '\t';
    }
}
