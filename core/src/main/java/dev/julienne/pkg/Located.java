package dev.julienne.pkg;

import dev.julienne.outline.Entry;
import dev.julienne.outline.Guard;
import java.nio.file.Path;

/**
 * An entry of an outline, where a program loads it.
 *
 * @param order counts the program's entries as they are loaded
 * @param reach the guards of the includes that lead to the file, without the entry's own
 */
public record Located<T extends Entry>(
        T entry, Path file, JuliaModule module, int order, Guard reach) {}
