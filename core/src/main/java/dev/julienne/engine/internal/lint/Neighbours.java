package dev.julienne.engine.internal.lint;

import dev.julienne.engine.Input;
import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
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

    public Neighbours(Input input) {
        isInteractive = input.isInteractive();
        path = input.path();
        store = input.store();
    }

    /** Whether a rule asked for anything but the text. */
    public boolean wereUsed() {
        return used;
    }

    /** Null if a rule may have gone to the disk by itself. */
    public @Nullable Basis basis() {
        if (untracked) {
            return null;
        } else if (views.size() <= 1) {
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
