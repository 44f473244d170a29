package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.outline.Wildcard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module as a table of the {@link PackageIndex} has it. Each row is a word and its values:
 *
 * <pre>
 * module A.B           the rows below are about this module
 * open                 it may export names that no row has
 * reexports C D.E      it exports all that these modules do
 * exported name ...    in some release; likewise public
 * perhaps name ...     a computed export may have these, in which * is any text
 * macro @m row         what the macro's body shows
 * from @m C            the macro is that of another package
 * </pre>
 */
final class IndexedModule {
    static final IndexedModule UNKNOWN = read("module \nopen\n");

    final Set<String> exported = new LinkedHashSet<>();
    final Set<String> markedPublic = new LinkedHashSet<>();
    final List<String> reexports = new ArrayList<>();
    final Map<String, IndexedModule> children = new HashMap<>();
    private final Set<String> perhaps = new HashSet<>();
    private final List<Wildcard> patterns = new ArrayList<>();
    private final Map<String, String> macroRows = new HashMap<>();
    private final Map<String, String> macroOwners = new HashMap<>();
    private boolean isOpen;

    private IndexedModule() {}

    /** Returns the table's first module. */
    static IndexedModule read(String table) {
        Map<String, IndexedModule> byName = new HashMap<>();
        IndexedModule top = new IndexedModule();
        IndexedModule module = top;
        for (String row : table.split("\n")) {
            List<String> words = Arrays.asList(row.split(" ", -1));
            if (words.get(0).equals("module")) {
                String fullName = words.get(1);
                int dot = fullName.lastIndexOf('.');
                if (dot >= 0) {
                    module = new IndexedModule();
                    Objects.requireNonNull(byName.get(fullName.substring(0, dot))).children
                            .put(fullName.substring(dot + 1), module);
                }
                byName.put(fullName, module);
            } else {
                module.add(words.get(0), words.subList(1, words.size()));
            }
        }
        return top;
    }

    private void add(String word, List<String> values) {
        switch (word) {
            case "open" -> isOpen = true;
            case "reexports" -> reexports.addAll(values);
            case "exported" -> exported.addAll(values);
            case "public" -> markedPublic.addAll(values);
            case "perhaps" -> {
                for (String name : values) {
                    if (name.indexOf('*') < 0) {
                        perhaps.add(name);
                    } else {
                        patterns.add(new Wildcard(name.replace('*', Wildcard.HOLE)));
                    }
                }
            }
            case "macro" -> macroRows.put(
                    values.get(0), String.join(" ", values.subList(1, values.size())));
            case "from" -> macroOwners.put(values.get(0), values.get(1));
            default -> throw new IllegalArgumentException("`" + word + "` starts no row");
        }
    }

    /** Whether its rows, with those of its {@link #reexports}, list all that it exports. */
    boolean isComplete() {
        return !isOpen && perhaps.isEmpty() && patterns.isEmpty();
    }

    /** Whether it may export a name that is not listed as exported. */
    boolean mayExport(String name) {
        for (Wildcard pattern : patterns) {
            if (pattern.matches(name)) {
                return true;
            }
        }
        return isOpen || perhaps.contains(name);
    }

    @Nullable Macro macro(String name) {
        String owner = macroOwners.get(name);
        Macro macro = owner == null ? null : Macros.STANDARD.row(owner, name);
        if (macro != null) {
            return macro;
        }
        PackageIndex.Entry entry = owner == null ? null : PackageIndex.named(owner);
        String row = (entry == null ? this : entry.module()).macroRows.get(name);
        return row == null ? null : Macro.parse(row);
    }
}
