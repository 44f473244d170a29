package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the {@code @docs} and {@code @autodocs} blocks of a manual include, by name. */
final class IncludedDocstrings {
    /** A docstring that an {@code @autodocs} block takes, and where that names its module. */
    record AutoEntry(PagePlace place, Located<Declaration> docstring, @Nullable Global subject,
            Presence presence, boolean isCanonical) {
        String name() {
            return subject == null ? docstring.entry().name() : subject.name();
        }

        boolean shows(Located<Declaration> other) {
            return docstring.order() == other.order() && docstring.module().equals(other.module());
        }
    }

    /** The modules that {@code @autodocs} blocks name, as far as their source is at hand. */
    final Set<JuliaModule> autoModules = new LinkedHashSet<>();

    private final Map<String, List<DocsEntry>> entries = new LinkedHashMap<>();
    private final Map<Path, List<DocsEntry>> entriesByPage = new HashMap<>();
    private final Map<String, List<AutoEntry>> autoEntries = new HashMap<>();
    private final Map<Path, List<AutoEntry>> autoEntriesByPage = new HashMap<>();
    private final Set<String> aliased = new HashSet<>();
    private final Map<JuliaModule, Map<Path, List<Located<Declaration>>>> written = new HashMap<>();

    void add(DocsEntry entry) {
        entries.computeIfAbsent(entry.name(), it -> new ArrayList<>(1)).add(entry);
        entriesByPage.computeIfAbsent(entry.place().page(), it -> new ArrayList<>()).add(entry);
        Global global = entry.global();
        if (global != null) {
            for (Located<Declaration> definition : global.owner().declarations(global.name())) {
                aliased.addAll(definition.entry().alias());
            }
        }
    }

    /** Adds what a block takes from one of its modules. */
    void expand(
            AutoDocs block, JuliaModule module, PagePlace place, boolean isSure, PackageView view) {
        autoModules.add(module);
        for (Map.Entry<Path, List<Located<Declaration>>> file : writtenIn(module).entrySet()) {
            if (!block.takesFile(file.getKey())) {
                continue;
            }
            for (Located<Declaration> docstring : file.getValue()) {
                Global subject = view.subjectOf(docstring);
                Presence presence = block.takes(docstring.entry(), module, subject, view)
                        .and(isSure ? Presence.PRESENT : Presence.POSSIBLE);
                if (presence != Presence.ABSENT) {
                    add(new AutoEntry(place, docstring, subject, presence,
                            block.isCanonical && presence == Presence.PRESENT));
                }
            }
        }
    }

    private void add(AutoEntry entry) {
        autoEntries.computeIfAbsent(entry.name(), it -> new ArrayList<>(1)).add(entry);
        autoEntriesByPage.computeIfAbsent(entry.place.page(), it -> new ArrayList<>()).add(entry);
    }

    /** A module's docstrings by file. Those of its whole program are sorted at once. */
    private Map<Path, List<Located<Declaration>>> writtenIn(JuliaModule module) {
        Program program = module.program();
        if (program != null && !written.containsKey(module)) {
            for (JuliaModule inner : program.modules()) {
                written.put(inner, new LinkedHashMap<>());
            }
            for (String name : WrittenDocstrings.namesIn(program)) {
                for (Located<Declaration> located : program.declarationsNamed(name)) {
                    if (located.entry().isDocumented()) {
                        written.computeIfAbsent(WrittenDocstrings.keeperOf(located),
                                        it -> new LinkedHashMap<>())
                                .computeIfAbsent(located.file(), it -> new ArrayList<>())
                                .add(located);
                    }
                }
            }
        }
        return written.getOrDefault(module, Map.of());
    }

    Set<String> entryNames() {
        return entries.keySet();
    }

    List<DocsEntry> entriesNamed(String name) {
        return entries.getOrDefault(name, List.of());
    }

    List<DocsEntry> entriesOn(Path page) {
        return entriesByPage.getOrDefault(page, List.of());
    }

    List<AutoEntry> autoEntriesNamed(String name) {
        return autoEntries.getOrDefault(name, List.of());
    }

    List<AutoEntry> autoEntriesOn(Path page) {
        return autoEntriesByPage.getOrDefault(page, List.of());
    }

    /** An entry for {@code const A = B} falls back to the docstring of {@code B}. */
    boolean hasAliasOf(String name) {
        return aliased.contains(name);
    }

    /** Whether a block that is at hand includes a docstring of the binding; null stands for any. */
    Presence ofBinding(@Nullable Global global, String name) {
        Presence presence = Presence.ABSENT;
        for (DocsEntry entry : entriesNamed(name)) {
            presence = presence.or(GlobalNames.areSame(global, entry.global()));
        }
        for (AutoEntry entry : autoEntriesNamed(name)) {
            if (presence != Presence.PRESENT) {
                presence =
                        presence.or(entry.presence.and(GlobalNames.areSame(global, entry.subject)));
            }
        }
        return presence;
    }

    /** The pages that may show one docstring, each with how sure that is. */
    Map<Path, Presence> pagesOf(Located<Declaration> docstring, PackageView view) {
        Global subject = view.subjectOf(docstring);
        String name = subject == null ? docstring.entry().name() : subject.name();
        Map<Path, Presence> pages = new LinkedHashMap<>();
        for (DocsEntry entry : entriesNamed(name)) {
            Presence presence = shows(entry, docstring, subject, view);
            if (presence != Presence.ABSENT) {
                pages.merge(entry.place().page(), presence, Presence::or);
            }
        }
        for (AutoEntry entry : autoEntriesNamed(name)) {
            if (entry.shows(docstring)) {
                pages.merge(entry.place.page(), entry.presence, Presence::or);
            }
        }
        return pages;
    }

    /** A signature chooses among a binding's docstrings. Only its length is compared. */
    static Presence shows(DocsEntry entry, Located<Declaration> docstring,
            @Nullable Global subject, PackageView view) {
        Presence presence = GlobalNames.areSame(subject, entry.global())
                .and(entry.isSure() ? Presence.PRESENT : Presence.POSSIBLE);
        DocTarget target = entry.target();
        if (presence == Presence.ABSENT || target.isBare()) {
            return presence;
        } else if (subject == null || !target.mayChoose(docstring.entry())) {
            return target.mayChoose(docstring.entry()) ? Presence.POSSIBLE : Presence.ABSENT;
        }
        int choices = 0;
        for (Located<Declaration> other : view.declarationsOf(subject)) {
            choices += other.entry().isDocumented() && target.mayChoose(other.entry()) ? 1 : 0;
        }
        return choices == 1 ? presence : Presence.POSSIBLE;
    }
}
