package dev.julienne.store;

import java.nio.file.Path;

/**
 * Makes something of files that many askers need, such as a file's outline or a whole package.
 * {@link FileView#shared} makes it once, and again only when a file that it rests on has changed.
 *
 * <p>Recipes that are {@code equals} share their results, so a recipe with settings compares them.
 * A result is immutable or thread-safe, and does not hold on to the view that it was made with.
 */
public interface Recipe<T> {
    /** Reaches files only through {@code files}. It may use other recipes, but not in a cycle. */
    T make(Path path, FileView files);
}
