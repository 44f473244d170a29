package dev.julienne.project;

import dev.julienne.pkg.internal.Handover;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The stores in which a run lints its files. Each repository or outermost package gets one of its
 * own, and that is dropped with its last file, so memory does not grow with their number.
 * Thread-safe.
 */
final class LintStores {
    private static final List<String> ROOT_MARKS =
            List.of(".git", "Project.toml", "JuliaProject.toml");

    private final FileStore common;
    private final Map<Path, FileStore> byFile = new ConcurrentHashMap<>();

    LintStores(FileStore common) {
        this.common = common;
    }

    /** Takes absolute paths. The outline of each file will keep its tree for the lint. */
    void expect(List<Path> files) {
        FileView disk = common.view();
        Map<Path, Optional<Path>> roots = new HashMap<>();
        Map<Optional<Path>, List<Path>> groups = new HashMap<>();
        for (Path file : files) {
            groups.computeIfAbsent(rootOf(file.normalize().getParent(), roots, disk),
                    root -> new ArrayList<>()).add(file);
        }
        for (List<Path> group : groups.values()) {
            FileStore store = files.size() == 1 ? common : common.withoutResults();
            Handover.of(store.view()).expect(group);
            for (Path file : group) {
                byFile.put(file, store);
            }
        }
    }

    private static Optional<Path> rootOf(
            @Nullable Path folder, Map<Path, Optional<Path>> known, FileView disk) {
        Optional<Path> root = folder == null ? Optional.empty() : known.get(folder);
        if (root == null) {
            Path inner = Objects.requireNonNull(folder);
            root = rootOf(inner.getParent(), known, disk);
            for (int i = 0; root.isEmpty() && i < ROOT_MARKS.size(); i++) {
                root = disk.exists(inner.resolve(ROOT_MARKS.get(i))) ? Optional.of(inner) : root;
            }
            known.put(inner, root);
        }
        return root;
    }

    FileStore storeOf(Path file) {
        return byFile.getOrDefault(file, common);
    }

    /** Says that a file has been linted, or has turned out to need none. */
    void finish(Path file) {
        FileStore store = byFile.remove(file);
        if (store != null) {
            Handover.of(store.view()).forget(file);
        }
    }
}
