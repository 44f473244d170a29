package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Section;
import dev.julienne.outline.internal.Sections;
import dev.julienne.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file in the programs that load it: the module of each place, and the file's entries. */
final class LoadedFile {
    /** Of several that load the file, the first whose role is known. */
    final Program program;

    final Outline outline;

    final List<Program.Placement> placements = new ArrayList<>();
    private final Sections sections = new Sections();
    private final Map<Class<?>, List<?>> byType = new HashMap<>();
    private @Nullable DocumentedIndex documented;

    LoadedFile(Path file, List<Program> loading) {
        program = loading.get(0);
        outline = program.outline(file);
        for (Program each : loading) {
            // A macro that resolves in another way there may open other modules.
            if (each.outline(file).uses().size() == outline.uses().size()) {
                placements.addAll(Objects.requireNonNull(each.placements.get(file)));
            }
        }
        for (int i = 0; outline.uses().size() > 1 && i < outline.entries().size(); i++) {
            if (outline.entries().get(i) instanceof Section section) {
                sections.add(section);
            }
        }
    }

    /** How many times the file is loaded. */
    int loadings() {
        return placements.size();
    }

    JuliaModule moduleAt(int offset, int loading) {
        return moduleOf(outline.uses().size() == 1 ? 0 : sections.at(offset), loading);
    }

    SourceModule moduleOf(int section, int loading) {
        return placements.get(loading).modules().get(section);
    }

    /** The conditions on the includes that first lead to the file. */
    Guard reach() {
        return placements.get(0).reach();
    }

    @SuppressWarnings("unchecked") // The entry is the only part that has the type.
    <T extends Entry> List<Located<T>> entries(Class<T> type) {
        List<Located<T>> entries = (List<Located<T>>) byType.get(type);
        if (entries == null) {
            entries = new ArrayList<>();
            for (Located<?> located : placements.get(0).entries()) {
                if (type.isInstance(located.entry())) {
                    entries.add((Located<T>) located);
                }
            }
            byType.put(type, entries);
        }
        return new ArrayList<>(entries);
    }

    @Nullable
    Located<Declaration> declarationOf(Node target) {
        if (documented == null) {
            documented = new DocumentedIndex(entries(Declaration.class));
        }
        return documented.firstIn(target);
    }
}
