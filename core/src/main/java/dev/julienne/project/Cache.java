package dev.julienne.project;

import dev.julienne.project.internal.cache.CacheFile;
import dev.julienne.store.Archive;
import java.nio.file.Path;

/**
 * Keeps reports and outlines from one run to the next. Each kind has a file of its own, which is
 * read only if it is needed.
 */
final class Cache {
    private final CacheFile formatting;
    private final CacheFile linting;
    private final CacheFile recipes;

    /** Opens the part of the cache that a name stands for. */
    Cache(Path folder, String name) {
        formatting = new CacheFile(folder, "fmt\n" + name);
        linting = new CacheFile(folder, "lint\n" + name);
        recipes = new CacheFile(folder, "recipes\n" + name);
    }

    Archive reportsOf(Task task) {
        return (task.lints() ? linting : formatting).archive;
    }

    void loadAhead(Task task) {
        (task.lints() ? linting : formatting).loadAhead();
    }

    Archive recipes() {
        return recipes.archive;
    }

    void save() {
        formatting.save();
        linting.save();
        recipes.save();
    }
}
