package dev.julienne.project.internal.baseline;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs a file's findings with recorded entries. Each entry hides at most one of them. */
public final class EntryMatch {
    /** The entry that each finding would get now. */
    public final List<BaselineEntry> findings;
    private final @Nullable BaselineEntry[] recorded;

    public EntryMatch(List<BaselineEntry> findings, List<BaselineEntry> entries) {
        this.findings = findings;
        recorded = new BaselineEntry[findings.size()];
        pairWith(entries);
    }

    /** The entry that hides a finding, or null if that is new. */
    public @Nullable BaselineEntry entryFor(int finding) {
        return recorded[finding];
    }

    public boolean hasNewFindings() {
        return Arrays.asList(recorded).contains(null);
    }

    /**
     * Follows a rename, by the findings themselves: a shallow clone has no history to ask. Of the
     * files that are gone, this one takes the place of that which shares most of its new findings.
     */
    public void inheritFromOneOf(List<List<BaselineEntry>> vanishedFiles) {
        Set<String> exactKeys = new HashSet<>();
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < recorded.length; i++) {
            if (recorded[i] == null) {
                exactKeys.add(findings.get(i).exactKey);
                keys.add(findings.get(i).key);
            }
        }
        List<BaselineEntry> best = List.of();
        int bestScore = 0;
        for (List<BaselineEntry> entries : vanishedFiles) {
            int score = 0;
            for (BaselineEntry entry : entries) {
                boolean isAlike = entry.isInDefinition && keys.contains(entry.key);
                score += exactKeys.contains(entry.exactKey) ? 4 : isAlike ? 2 : 0;
            }
            score += score > 0 && fileName(entries).equals(fileName(findings)) ? 1 : 0;
            if (score > bestScore) {
                best = entries;
                bestScore = score;
            }
        }
        pairWith(best);
    }

    private static String fileName(List<BaselineEntry> ofOneFile) {
        String path = ofOneFile.get(0).path;
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Unchanged findings choose first, so that of two alike it is the added one that shows. */
    private void pairWith(List<BaselineEntry> entries) {
        Set<BaselineEntry> unused = new LinkedHashSet<>(entries);
        pairBy(true, unused);
        pairBy(false, unused);
    }

    private void pairBy(boolean exactly, Set<BaselineEntry> unused) {
        Map<String, Deque<BaselineEntry>> byKey = new HashMap<>();
        for (BaselineEntry entry : unused) {
            byKey.computeIfAbsent(exactly ? entry.exactKey : entry.key, key -> new ArrayDeque<>())
                    .add(entry);
        }
        for (int i = 0; i < recorded.length; i++) {
            BaselineEntry finding = findings.get(i);
            Deque<BaselineEntry> alike = byKey.get(exactly ? finding.exactKey : finding.key);
            if (recorded[i] == null && alike != null && !alike.isEmpty()) {
                recorded[i] = alike.removeFirst();
                unused.remove(recorded[i]);
            }
        }
    }
}
