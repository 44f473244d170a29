package dev.julienne.project.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.text.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The text of a baseline, version 1. Immutable.
 *
 * <p>Git merges two changes only if an untouched line stands between them. So blank lines part the
 * entries, an entry that goes leaves them behind, and one that comes takes a place among them.
 */
public final class BaselineText {
    private static final String NAME = "julienne-baseline ";
    private static final String FIRST_LINE = NAME + "1";
    private static final String LAST_LINE = "end";
    /** Enough for the last entry of one file and the first of the next to come apart. */
    private static final int BLANKS_BETWEEN_FILES = 3;
    private static final List<String> HEADER = List.of(FIRST_LINE,
            "# The findings that `julienne lint` hides. `--prune-baseline` drops the mended ones.",
            "# Fields: path, rule, definition, subject, checksum. The blank lines let git merge.");

    /** In the order of the file, which a merge may have disturbed. */
    private final List<BaselineEntry> entries = new ArrayList<>();
    /** The other lines before each entry, and those after the last. */
    private final List<List<String>> gaps = new ArrayList<>();
    private final Map<String, List<BaselineEntry>> byPath = new TreeMap<>();
    private final String newline;

    private BaselineText(String newline) {
        this.newline = newline;
        gaps.add(new ArrayList<>());
    }

    public static BaselineText empty() {
        BaselineText text = new BaselineText("\n");
        text.gaps.get(0).addAll(HEADER);
        text.gaps.get(0).addAll(Collections.nCopies(2 * BLANKS_BETWEEN_FILES, ""));
        return text;
    }

    /** Reads bytes that have no byte-order mark. */
    public static BaselineText parse(byte[] bytes) throws BaselineException {
        SourceText source = SourceText.of(bytes);
        BaselineText text = new BaselineText(source.lineEnding());
        boolean hasEnded = false;
        for (int number = 1; number <= source.lineCount(); number++) {
            String line = lineOf(source, number);
            if (number == 1 && !line.equals(FIRST_LINE)) {
                throw new BaselineException(1, line.startsWith(NAME)
                        ? "this Julienne reads only version 1; a newer one may have written it"
                        : "the first line must be `" + FIRST_LINE + "`");
            } else if (hasEnded && !line.isBlank()) {
                throw new BaselineException(number, "nothing may follow the line `end`");
            } else if (hasEnded || line.equals(LAST_LINE)) {
                hasEnded = true;
            } else if (number == 1 || line.isBlank() || line.startsWith("#")) {
                text.gaps.get(text.entries.size()).add(line);
            } else {
                text.add(entryOf(line, number));
            }
        }
        if (!hasEnded) {
            throw new BaselineException(source.lineOf(bytes.length - 1),
                    "the line `end` is missing, so the file may have been cut short");
        }
        return text;
    }

    private static String lineOf(SourceText source, int number) throws BaselineException {
        int start = source.lineStart(number);
        int end = source.lineEnd(number);
        String line = source.slice(start, end);
        byte[] again = line.getBytes(UTF_8);
        if (!Arrays.equals(again, 0, again.length, source.bytes(), start, end)) {
            throw new BaselineException(number, "this line is not valid UTF-8");
        }
        return line.stripTrailing();
    }

    private static BaselineEntry entryOf(String line, int number) throws BaselineException {
        if (line.startsWith("<<<<<<< ") && line.indexOf('\t') < 0) {
            throw new BaselineException(number, "it has a merge conflict; keep both sides, and run"
                    + " `julienne lint --prune-baseline`");
        }
        return BaselineEntry.parse(line, number);
    }

    private void add(BaselineEntry entry) {
        entries.add(entry);
        gaps.add(new ArrayList<>());
        byPath.computeIfAbsent(entry.path, path -> new ArrayList<>()).add(entry);
    }

    /** The paths that have entries, sorted. */
    public Set<String> paths() {
        return Collections.unmodifiableSet(byPath.keySet());
    }

    public List<BaselineEntry> entriesOf(String path) {
        return Collections.unmodifiableList(byPath.getOrDefault(path, List.of()));
    }

    /** The sorted file without some of its entries and with new ones. Comments stay. */
    public byte[] edited(Set<BaselineEntry> removed, Collection<BaselineEntry> added) {
        List<BaselineEntry> present = sorted(entries);
        Deque<BaselineEntry> pending = new ArrayDeque<>(sorted(added));
        List<String> lines = new ArrayList<>();
        BaselineEntry previous = null;
        for (int i = 0; i <= present.size(); i++) {
            lines.addAll(gaps.get(i));
            BaselineEntry next = i < present.size() ? present.get(i) : null;
            if (next != null && removed.contains(next)) {
                continue;
            }
            List<BaselineEntry> between = new ArrayList<>();
            while (!pending.isEmpty()
                    && (next == null || pending.getFirst().line.compareTo(next.line) < 0)) {
                between.add(pending.removeFirst());
            }
            if (!between.isEmpty()) {
                insert(between, previous, next, lines);
            }
            lines.add(next == null ? LAST_LINE : next.line);
            previous = next;
        }
        return (String.join(newline, lines) + newline).getBytes(UTF_8);
    }

    /** Puts entries among the blank lines at the end of {@code lines}, nearest their own file. */
    private static void insert(List<BaselineEntry> added, @Nullable BaselineEntry previous,
            @Nullable BaselineEntry next, List<String> lines) {
        int blanks = 0;
        while (lines.get(lines.size() - 1).isEmpty()) {
            lines.remove(lines.size() - 1);
            blanks++;
        }
        BaselineEntry first = added.get(0);
        int before = Math.max(1, isInSameFile(first, previous) ? 1
                : isInSameFile(first, next) ? blanks - 1 : blanks / 2);
        for (int i = 0; i < added.size(); i++) {
            int gap = i == 0 ? before
                    : isInSameFile(added.get(i), added.get(i - 1)) ? 1 : BLANKS_BETWEEN_FILES;
            lines.addAll(Collections.nCopies(gap, ""));
            lines.add(added.get(i).line);
        }
        lines.addAll(Collections.nCopies(Math.max(1, blanks - before), ""));
    }

    private static boolean isInSameFile(BaselineEntry entry, @Nullable BaselineEntry other) {
        return other != null && entry.path.equals(other.path);
    }

    private static List<BaselineEntry> sorted(Collection<BaselineEntry> entries) {
        List<BaselineEntry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparing(entry -> entry.line));
        return sorted;
    }
}
