package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Include;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Section;
import dev.julienne.pkg.Inclusion.Outcome;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the includes from one file, and sorts what it meets into modules. */
final class Linker {
    /** Files that each include the next twice, in modules of their own, would double the work. */
    private static final int MOST_PLACEMENTS = 200;
    private static final int DEEPEST = 200;

    private static final Guard UNDER_MACRO =
            new Guard(List.of(), 0, Guard.NO_LIMIT, Set.of(Guard.Trait.UNDER_MACRO));

    private final Program program;
    private final Function<Path, Recipe<Outline>> outliners;
    private final @Nullable FileView files;
    private final Set<Path> open = new HashSet<>();
    private final Map<SourceModule, Map<Path, Located<Include>>> loaded = new HashMap<>();
    private final List<Located<Gap>> gaps = new ArrayList<>();
    private final List<Located<Include>> unreadFiles = new ArrayList<>();
    private int order;

    private Linker(
            Path entry, Function<Path, Recipe<Outline>> outliners, @Nullable FileView files) {
        program = new Program(entry);
        this.outliners = outliners;
        this.files = files;
    }

    /** {@code outliners} gives the recipe for each file's outline. */
    static Program link(Path entry, Function<Path, Recipe<Outline>> outliners, FileView files) {
        Outline outline = files.shared(outliners.apply(entry), entry);
        return new Linker(entry, outliners, files).link(outline);
    }

    /** For text whose includes lead nowhere, as it has no place. */
    static Program linkAlone(Path entry, Outline outline) {
        return new Linker(entry, file -> (path, files) -> outline, null).link(outline);
    }

    private Program link(Outline outline) {
        load(program.entry(), outline, program.main, Guard.NONE);
        placeGaps();
        return program;
    }

    /** Where Julia looks for the file; null if that is computed, or no path on this system. */
    static @Nullable Path target(Path includer, Include include) {
        try {
            return include.path().isKnown()
                    ? includer.resolveSibling(include.path().text()).normalize() : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private void load(Path file, Outline outline, SourceModule host, Guard reach) {
        open.add(file);
        boolean isFirst = program.outlines.putIfAbsent(file, outline) == null;
        List<SourceModule> modules = new ArrayList<>(List.of(host));
        Program.Placement placement = new Program.Placement(modules, new ArrayList<>(), reach);
        listAt(program.placements, file).add(placement);
        expectIncludes(file, outline);
        for (Entry entry : outline.entries()) {
            SourceModule module = modules.get(entry.section());
            if (entry instanceof Declaration declaration) {
                declare(locate(declaration, file, placement), module);
            } else if (entry instanceof Imported imported) {
                bring(locate(imported, file, placement), module);
            } else if (entry instanceof Exported exported) {
                module.exports.add(locate(exported, file, placement));
                module.publicNames.add(exported.name());
                if (!exported.isPublicOnly()) {
                    module.exportedNames.add(exported.name());
                }
            } else if (entry instanceof Include include) {
                include(locate(include, file, placement), module);
            } else if (entry instanceof Section section) {
                locate(section, file, placement);
                modules.add(submodule(section.name(), section.sort(), module));
            } else {
                gaps.add(locate((Gap) entry, file, placement));
            }
        }
        for (int section = 0; section < modules.size(); section++) {
            modules.get(section).uses.add(outline.uses().get(section));
            if (isFirst) {
                program.uses.add(outline.uses().get(section));
            }
            if (outline.sort() == Outline.Sort.BROKEN) {
                modules.get(section).unread = unread(String.valueOf(file.getFileName()));
            }
        }
        open.remove(file);
    }

    private <T extends Entry> Located<T> locate(T entry, Path file, Program.Placement placement) {
        Located<T> located = new Located<>(entry, file, placement.modules().get(entry.section()),
                order++, placement.reach());
        placement.entries().add(located);
        return located;
    }

    private void expectIncludes(Path file, Outline outline) {
        for (Entry entry : outline.entries()) {
            Path target = entry instanceof Include include ? target(file, include) : null;
            if (files != null && target != null) {
                files.expect(outliners.apply(target), List.of(target));
            }
        }
    }

    private SourceModule submodule(String name, Section.Sort sort, SourceModule parent) {
        SourceModule module = new SourceModule(name, parent, sort, program);
        parent.submodules.add(module);
        if (!name.isEmpty() && parent.submodulesByName.put(name, module) != null) {
            parent.rivalSubmodules.add(name);
        }
        program.modules.add(module);
        return module;
    }

    private void declare(Located<Declaration> declaration, SourceModule module) {
        String name = declaration.entry().name();
        listAt(program.declarations, name).add(declaration);
        List<String> alias = declaration.entry().alias();
        if (!alias.isEmpty()) {
            listAt(program.aliases, alias.get(alias.size() - 1)).add(declaration);
        }
        if (declaration.entry().definesName()) {
            listAt(module.declared, name).add(declaration);
        }
    }

    private void bring(Located<Imported> located, SourceModule module) {
        Imported imported = located.entry();
        module.imports.add(located);
        if (imported.dots() == 0) {
            program.libraries.add(imported.path().get(0));
        }
        for (String step : imported.path()) {
            listAt(program.imports, step).add(located);
        }
        boolean isNew = !module.importedByName.containsKey(imported.name());
        if (imported.dots() == 1 && imported.path().equals(List.of(imported.name()))) {
            if (!module.submodulesByName.containsKey(imported.name())) {
                module.presumed.add(imported.name());
            }
        } else {
            listAt(module.importedByName, imported.name()).add(located);
        }
        if (imported.form() == Imported.Form.USING_ALL && (isNew || !isUsed(imported, module))) {
            module.usings.add(located);
        }
        if (imported.isReexported()) {
            module.reexports.add(located);
        }
    }

    private static boolean isUsed(Imported imported, SourceModule module) {
        for (Located<Imported> other : module.usings) {
            if (other.entry().dots() == imported.dots()
                    && other.entry().path().equals(imported.path())) {
                return true;
            }
        }
        return false;
    }

    private void include(Located<Include> call, SourceModule module) {
        Include include = call.entry();
        Path target = files == null ? null : target(call.file(), include);
        SourceModule host = include.isIntoOwnModule() ? module : named(include.module(), module);
        Map<Path, Located<Include>> inModule =
                host == null ? new HashMap<>() : loaded.computeIfAbsent(host, m -> new HashMap<>());
        if (host == null) {
            program.changedModules.add(include.module());
        }
        Located<Include> earlier = inModule.get(target);
        Outcome outcome;
        if (files == null || target == null || open.size() > DEEPEST
                || program.placements.getOrDefault(target, List.of()).size() > MOST_PLACEMENTS) {
            outcome = Outcome.NOT_FOLLOWED;
        } else if (open.contains(target)) {
            outcome = Outcome.CYCLE;
        } else if (earlier != null) {
            outcome = Outcome.REPEATED;
        } else {
            outcome = files.exists(target) ? Outcome.LOADED : Outcome.MISSING;
            inModule.put(target, call);
        }
        listAt(program.inclusions, call.file()).add(new Inclusion(call, target, outcome, earlier));
        if (files != null && target != null && outcome == Outcome.LOADED) {
            if (host == null) {
                host = new SourceModule("Main", null, Section.Sort.MODULE, program);
                host.unread = new Reason(Reason.Cause.NOT_INCLUDED, "");
                program.modules.add(host);
            }
            load(target, files.shared(outliners.apply(target), target), host,
                    include.guard().and(call.reach())
                            .and(include.isCertain() ? Guard.NONE : UNDER_MACRO));
        }
        if (outcome == Outcome.MISSING || outcome == Outcome.NOT_FOLLOWED) {
            unreadFiles.add(call);
        }
    }

    /** The module of this program that code in another means by a name; null if there is none. */
    private @Nullable SourceModule named(String name, SourceModule asker) {
        if (name.isEmpty()) {
            return null;
        } else if (name.equals(Gap.PARENT)) {
            return (SourceModule) asker.parent();
        }
        for (JuliaModule around = asker; around instanceof SourceModule module;
                around = around.parent()) {
            SourceModule found =
                    module.name().equals(name) ? module : module.submodulesByName.get(name);
            if (found != null) {
                return found;
            }
        }
        for (SourceModule module : program.modules) {
            if (module.name().equals(name)) {
                return module;
            }
        }
        return null;
    }

    /** Gives each gap to the module that it concerns, now that all modules and uses are known. */
    private void placeGaps() {
        for (Located<Gap> located : gaps) {
            Gap gap = located.entry();
            SourceModule own = (SourceModule) located.module();
            SourceModule module = gap.module().isEmpty() ? own : named(gap.module(), own);
            if (module == null) {
                placeOutside(gap, own);
                continue;
            } else if (gap.sort() != Gap.Sort.PASSED) {
                module.gaps.add(gap);
            }
            if (Doubts.mayChangeModule(gap, own)) {
                module.mayBeChanged = Reason.EVAL.asRemote();
            }
        }
        for (SourceModule module : program.modules) {
            module.mayReexport = Doubts.ofReexport(module);
        }
        for (Located<Include> located : unreadFiles) {
            Include include = located.entry();
            SourceModule own = (SourceModule) located.module();
            SourceModule module = include.isIntoOwnModule() ? own : named(include.module(), own);
            if (module != null) {
                Reason reason = unread(include.path().isKnown() ? include.path().text() : "");
                module.unread = Reason.stronger(module.unread,
                        Doubts.mayRun(include.function(), program) ? reason : reason.asRemote());
            }
        }
    }

    /** Takes a gap that concerns no module of this program. */
    private void placeOutside(Gap gap, SourceModule own) {
        if (gap.sort() == Gap.Sort.DEFINITION) {
            program.changedModules.add(gap.module());
        } else if (gap.sort() == Gap.Sort.PASSED && gap.function().isEmpty()
                && !gap.subject().isEmpty() && !own.declared.containsKey(gap.subject())
                && Doubts.mayChangeModule(gap, own)) {
            program.passedNames.add(gap.module());
        }
    }

    private static Reason unread(String file) {
        return new Reason(Reason.Cause.UNREAD_FILE, file);
    }

    private static <K, V> List<V> listAt(Map<K, List<V>> lists, K key) {
        return lists.computeIfAbsent(key, k -> new ArrayList<>(2));
    }
}
