package dev.julienne.engine.internal.lint;

import dev.julienne.engine.Input;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.pkg.internal.Handover;
import dev.julienne.rule.Finding;
import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules' way to other files in one run, which notes what their findings rest on. */
public final class Neighbours {
    final boolean isInteractive;
    private final @Nullable Path path;
    private @Nullable FileStore store;
    private final List<FileView> views = new ArrayList<>();
    private @Nullable SourceText viewed;
    private boolean used;
    private boolean untracked;
    private boolean mayCiteLines;

    public Neighbours(Input input) {
        isInteractive = input.isInteractive();
        path = input.path();
        store = input.store();
    }

    /** Whether a rule asked for anything but the text. */
    public boolean wereUsed() {
        return used;
    }

    /** The draft of the input's text, with the tree and scopes that its outline left, if any. */
    public Draft firstDraft(SourceText text, Dialect dialect, Selection selection) {
        Handover.Parsed kept = path == null || store == null
                ? null : Handover.of(store.view()).take(path, text, dialect);
        // What has waited is old by now, and would keep all that the rules make of it alive.
        return kept == null ? new Draft(text, dialect, selection) : Draft.of(
                kept.scopes().under(kept.scopes().macros()), (FlatTree) kept.tree(), selection);
    }

    /** Notes a finding of a rule that has looked at other files. */
    void noteCitations(Finding finding) {
        // A number may be a line of another file, which any edit there can move.
        mayCiteLines |= hasNumber(finding.message()) || hasNumber(finding.help());
    }

    /** What the findings rest on. Null if a rule may have gone to the disk by itself. */
    public @Nullable Basis basis() {
        return untracked ? null : mayCiteLines ? exactBasis() : exactBasis().upToFingerprints();
    }

    /** The digits of a name such as {@code Float32} are none. */
    private static boolean hasNumber(@Nullable String text) {
        boolean isInWord = false;
        for (int i = 0; text != null && i < text.length(); i++) {
            char next = text.charAt(i);
            if (Character.isDigit(next) && !isInWord) {
                return true;
            }
            isInWord = Character.isLetterOrDigit(next);
        }
        return false;
    }

    private Basis exactBasis() {
        if (views.size() <= 1) {
            return views.isEmpty() ? Basis.EMPTY : views.get(0).basis();
        }
        FileView all = store().view();
        for (FileView view : views) {
            all.restOn(view.basis());
        }
        return all.basis();
    }

    @Nullable Path file() {
        used = true;
        return path == null ? null : path.toAbsolutePath().normalize();
    }

    @Nullable Path untrackedPath() {
        used = true;
        untracked = true;
        return path;
    }

    /** The files, among which this one has the text of the draft at hand. */
    FileView files(SourceText text) {
        used = true;
        if (viewed == null || !text.equals(viewed)) {
            viewed = text;
            views.add((path == null ? store() : store().with(path, text)).view());
        }
        return views.get(views.size() - 1);
    }

    private FileStore store() {
        if (store == null) {
            store = FileStore.ofDisk();
        }
        return store;
    }
}
