package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Settings;
import dev.julienne.project.internal.baseline.BaselineEntry;
import dev.julienne.project.internal.baseline.EntryMatch;
import dev.julienne.rule.Rule;
import dev.julienne.store.FileContent;
import dev.julienne.store.SafeWriter;
import dev.julienne.text.internal.DecodedText;
import dev.julienne.text.internal.UndecodableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * What one run of {@code lint} learns of its baselines: which findings are new, and which entries
 * are stale. It judges only the files and the rules that ran. Thread-safe.
 */
public final class BaselineUpdate {
    private final Project project;
    private final boolean recordsNew;
    private final Map<Path, PendingEdits> byFile = new TreeMap<>();

    private static final class PendingEdits {
        final Baseline baseline;
        final Set<BaselineEntry> removed = new HashSet<>();
        final List<BaselineEntry> added = new ArrayList<>();
        /** Entries of files that are gone, which hide findings under another name. */
        final Set<BaselineEntry> inherited = new HashSet<>();
        int stale;

        PendingEdits(Baseline baseline) {
            this.baseline = baseline;
        }
    }

    /** With {@code recordsNew}, {@link #write} adds entries, and makes a file if there is none. */
    public BaselineUpdate(Project project, boolean recordsNew) {
        this.project = project;
        this.recordsNew = recordsNew;
    }

    /** Takes the report of linting a whole file. */
    public void add(Report report) {
        if (report.hasErrors() || report.isPassedOver()
                || (report.baseline == null && !recordsNew)) {
            return;
        }
        Path source = FileFinder.absolute(project.workingFolder(), report.path());
        Workers.runAndWait(() -> {
            Baseline baseline = report.baseline != null ? report.baseline
                    : project.baselines().emptyAt(project.baselines().newFileFor(source));
            Settings settings = Objects.requireNonNull(report.settings);
            EntryMatch match = report.match != null ? report.match : baseline.pair(
                    source, report.code(), settings.dialect(), report.diagnostics, project.store());
            note(baseline, baseline.nameOf(source), match, settings);
        });
    }

    private synchronized void note(
            Baseline baseline, String name, EntryMatch match, Settings settings) {
        PendingEdits changes =
                byFile.computeIfAbsent(baseline.file, file -> new PendingEdits(baseline));
        Set<BaselineEntry> unused = new HashSet<>(baseline.text.entriesOf(name));
        boolean isBroken = false;
        for (int i = 0; i < match.findings.size(); i++) {
            BaselineEntry finding = match.findings.get(i);
            BaselineEntry entry = match.entryFor(i);
            isBroken |= entry == null && finding.rule.equals(Diagnostic.SYNTAX_ERROR);
            boolean isOwn = unused.remove(entry);
            if (entry != null && !isOwn) {
                changes.inherited.add(entry);
            }
            if (recordsNew && !isOwn) {
                changes.added.add(finding);
            }
        }
        // A new syntax error may keep other findings out of sight.
        if (!isBroken) {
            markStale(unused, settings, changes);
        }
    }

    private void markStale(
            Collection<BaselineEntry> entries, Settings settings, PendingEdits changes) {
        if (entries.isEmpty()) {
            return;
        }
        Set<String> ran = new HashSet<>(Set.of(Diagnostic.SYNTAX_ERROR));
        for (Rule rule : project.rules().enabled(settings)) {
            ran.add(rule.id());
        }
        for (BaselineEntry entry : entries) {
            if (ran.contains(entry.rule) && !changes.inherited.contains(entry)
                    && changes.removed.add(entry)) {
                changes.stale++;
            }
        }
    }

    /** Says that all files in these folders have been added, so that deleted ones are stale. */
    public synchronized void finish(List<Path> folders) throws ConfigurationException {
        List<Path> walked = new ArrayList<>();
        for (Path folder : folders) {
            walked.add(FileFinder.absolute(project.workingFolder(), folder));
        }
        for (PendingEdits changes : byFile.values()) {
            for (List<BaselineEntry> entries : changes.baseline.vanishedFiles(project.store())) {
                Path source = changes.baseline.sourceNamed(entries.get(0).path);
                if (source != null && walked.stream().anyMatch(source::startsWith)) {
                    markStale(entries, project.configurationFor(source).settingsFor(source),
                            changes);
                }
            }
        }
    }

    /** How many entries hide nothing any more. */
    public synchronized int stale() {
        int stale = 0;
        for (PendingEdits changes : byFile.values()) {
            stale += changes.stale;
        }
        return stale;
    }

    /** The baselines of the files that were added. */
    public synchronized List<Path> files() {
        return byFile.keySet().stream().map(project.baselines()::shown).toList();
    }

    /** Rewrites each baseline that changes, and returns what went wrong. */
    public synchronized List<Problem> write() {
        List<Problem> problems = new ArrayList<>();
        for (PendingEdits changes : byFile.values()) {
            Baseline baseline = changes.baseline;
            if (recordsNew) {
                changes.removed.addAll(changes.inherited);
            }
            try {
                replace(baseline, baseline.text.edited(changes.removed, changes.added));
            } catch (IOException e) {
                problems.add(Problem.error(project.baselines().shown(baseline.file),
                        "cannot write it: " + FileContent.causeOf(e)));
            } catch (UndecodableException e) {
                problems.add(Problem.error(
                        project.baselines().shown(baseline.file), String.valueOf(e.getMessage())));
            }
        }
        return problems;
    }

    private static void replace(Baseline baseline, byte[] content)
            throws IOException, UndecodableException {
        if (baseline.stored == null && Files.exists(baseline.file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("something else of that name is in the way");
        } else if (baseline.stored == null) {
            SafeWriter.write(baseline.file, null, content);
        } else if (!Arrays.equals(baseline.stored, content)) {
            // The store has dropped any byte-order mark.
            byte[] onDisk = FileContent.read(baseline.file);
            boolean isAsRead = Arrays.equals(DecodedText.of(onDisk).text(), baseline.stored);
            SafeWriter.write(baseline.file, isAsRead ? onDisk : baseline.stored, content);
        }
    }
}
