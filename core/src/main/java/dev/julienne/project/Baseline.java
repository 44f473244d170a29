package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.internal.baseline.BaselineEntry;
import dev.julienne.project.internal.baseline.BaselineText;
import dev.julienne.project.internal.baseline.EntryMaker;
import dev.julienne.project.internal.baseline.EntryMatch;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file of recorded findings, which holds for all below its folder. Immutable. */
final class Baseline {
    final Path file;
    final BaselineText text;
    /** Null if the file is yet to be written. */
    final byte @Nullable [] stored;
    private final RuleSet rules;

    Baseline(Path file, BaselineText text, byte @Nullable [] stored, RuleSet rules) {
        this.rules = rules;
        this.file = file;
        this.text = text;
        this.stored = stored;
    }

    /** What the entries call a source file, whose path is absolute. */
    String nameOf(Path source) {
        return FileFinder.parentOf(file).relativize(source).toString()
                .replace(File.separatorChar, '/');
    }

    /** The file that entries name; null if this system can have none of that name. */
    @Nullable Path sourceNamed(String name) {
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Sets aside those of a report's findings that are recorded. The file may have more. */
    void applyTo(
            Report report, Path source, Dialect dialect, List<Diagnostic> all, FileStore store) {
        EntryMatch match = pair(source, report.code(), dialect, all, store);
        Map<String, Integer> recorded = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (match.entryFor(i) != null) {
                recorded.merge(identityOf(all.get(i)), 1, Integer::sum);
            }
        }
        List<Diagnostic> shown = new ArrayList<>();
        List<Diagnostic> hidden = new ArrayList<>();
        for (Diagnostic finding : report.diagnostics) {
            boolean isRecorded = recorded.merge(identityOf(finding), -1, Integer::sum) >= 0;
            (isRecorded ? hidden : shown).add(finding);
        }
        report.baseline = this;
        report.match = match;
        report.diagnostics = List.copyOf(shown);
        report.baselined = List.copyOf(hidden);
    }

    private static String identityOf(Diagnostic finding) {
        return finding.start() + " " + finding.ruleId() + " " + finding.message();
    }

    /** Pairs all the findings in a source file's text with entries. */
    EntryMatch pair(Path source, SourceText code, Dialect dialect, List<Diagnostic> findings,
            FileStore store) {
        String name = nameOf(source);
        List<BaselineEntry> current = new ArrayList<>();
        if (!findings.isEmpty()) {
            EntryMaker entries =
                    new EntryMaker(name, code, Input.isMarkdown(name) ? null : dialect);
            for (Diagnostic finding : findings) {
                current.add(entries.of(finding, rules.traitsOf(finding.ruleId())));
            }
        }
        EntryMatch match = new EntryMatch(current, text.entriesOf(name));
        if (match.hasNewFindings()) {
            List<List<BaselineEntry>> vanished = vanishedFiles(store);
            // The text of standard input need not be on the disk.
            vanished.removeIf(entries -> entries.get(0).path.equals(name));
            match.inheritFromOneOf(vanished);
        }
        return match;
    }

    /** The entries of each file that no longer exists. */
    List<List<BaselineEntry>> vanishedFiles(FileStore store) {
        FileView files = store.view();
        List<List<BaselineEntry>> vanished = new ArrayList<>();
        for (String name : text.paths()) {
            Path source = sourceNamed(name);
            if (source != null && !files.exists(source)) {
                vanished.add(text.entriesOf(name));
            }
        }
        return vanished;
    }
}
