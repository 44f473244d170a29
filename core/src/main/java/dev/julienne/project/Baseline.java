package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Input;
import dev.julienne.project.internal.baseline.BaselineEntry;
import dev.julienne.project.internal.baseline.BaselineText;
import dev.julienne.project.internal.baseline.Fingerprints;
import dev.julienne.project.internal.baseline.Pairing;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file of recorded findings, which holds for all below its folder. Immutable. */
final class Baseline {
    final Path file;
    final BaselineText text;
    /** Null if the file is yet to be written. */
    final byte @Nullable [] stored;

    Baseline(Path file, BaselineText text, byte @Nullable [] stored) {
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

    /** Pairs all the findings in a source file's text with entries. */
    Pairing pair(Path source, SourceText code, Dialect dialect, List<Diagnostic> findings,
            FileStore store) {
        String name = nameOf(source);
        List<BaselineEntry> current = new ArrayList<>();
        if (!findings.isEmpty()) {
            Fingerprints prints =
                    new Fingerprints(name, code, Input.isMarkdown(name) ? null : dialect);
            for (Diagnostic finding : findings) {
                current.add(prints.of(finding));
            }
        }
        Pairing pairing = new Pairing(current, text.entriesOf(name));
        if (pairing.hasNewFindings()) {
            List<List<BaselineEntry>> vanished = vanishedFiles(store);
            // The text of standard input need not be on the disk.
            vanished.removeIf(entries -> entries.get(0).path.equals(name));
            pairing.inheritFromOneOf(vanished);
        }
        return pairing;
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
