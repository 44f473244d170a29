package dev.julienne.outline;

import dev.julienne.outline.internal.OutlineReader;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.SyntaxTree;
import java.util.List;
import java.util.Map;

/**
 * What a file shows to the rest of its package. It depends on the text, the dialect and the table
 * of macros alone. Immutable.
 *
 * @param entries in the order in which they are loaded
 * @param uses for each section from 0, the names that occur in it, with a {@link Use#bit} for each
 *     way in which they do
 */
public record Outline(Sort sort, List<Entry> entries, List<Map<String, Integer>> uses) {
    /** The outline of a file that cannot be read. */
    public static final Outline UNREADABLE = new Outline(Sort.BROKEN, List.of(), List.of(Map.of()));

    public static final Outline EMPTY = new Outline(Sort.DEFINITIONS, List.of(), List.of(Map.of()));

    /** What the file looks like. */
    public enum Sort {
        /** It only defines things, so it is meant to be included. */
        DEFINITIONS,
        /** It also calls functions other than {@code include} at its top level. */
        SCRIPT,
        /** It starts with {@code #!}, or it is a Pluto notebook: nothing is loaded before it. */
        PROGRAM,
        /** It has a syntax error, so entries may be missing. */
        BROKEN
    }

    public static Outline of(SyntaxTree tree, Scopes scopes) {
        return OutlineReader.read(tree, scopes);
    }

    /** The entries of one type. */
    public <T extends Entry> List<T> all(Class<T> type) {
        return entries.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
