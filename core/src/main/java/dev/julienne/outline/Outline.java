package dev.julienne.outline;

import dev.julienne.macro.Macro;
import dev.julienne.outline.internal.OutlineReader;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What a file shows to the rest of its package. It depends on the text, the dialect and the table
 * of macros alone. Immutable.
 *
 * @param entries in the order in which they are loaded
 * @param uses for each section from 0, the names that occur in it, with a {@link Use#bit} for each
 *     way in which they do
 * @param macros what the body of each macro that it defines shows, by name
 */
public record Outline(Sort sort, List<Entry> entries, List<Map<String, Integer>> uses,
        Map<String, Macro> macros) {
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

    public Outline(Sort sort, List<Entry> entries, List<Map<String, Integer>> uses) {
        this(sort, entries, uses, Map.of());
    }

    public static Outline of(SyntaxTree tree, Scopes scopes) {
        return OutlineReader.read(tree, scopes);
    }

    /** The entries of one type. */
    public <T extends Entry> List<T> all(Class<T> type) {
        List<T> all = new ArrayList<>();
        for (Entry entry : entries) {
            if (type.isInstance(entry)) {
                all.add(type.cast(entry));
            }
        }
        return Collections.unmodifiableList(all);
    }
}
