package dev.julienne.pkg;

import dev.julienne.outline.Imported;
import dev.julienne.outline.Outline;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what loads one file, and what its top level may get from outside its program. */
final class Includers {
    private static final Reason NOT_INCLUDED = new Reason(Reason.Cause.NOT_INCLUDED, "");

    private final @Nullable Path file;
    private final Home home;
    private final Reading reading;
    private final FileView files;
    private final Map<Program, Role> roles = new HashMap<>();
    private @Nullable FileGroup group;

    Includers(@Nullable Path file, Home home, Reading reading, FileView files) {
        this.file = file;
        this.home = home;
        this.reading = reading;
        this.files = files;
    }

    /** The programs that load a file, those with a known role first. */
    List<Program> loading(Path path, List<Program> sourcePrograms) {
        List<Program> loading = new ArrayList<>();
        for (Program program : sourcePrograms) {
            if (program.outlines.containsKey(path)) {
                // An extension may also be included from the package, for an older Julia.
                loading.add(0, program);
            }
        }
        FileGroup around = loading.isEmpty() ? group() : null;
        if (around != null) {
            int known = 0;
            for (Program program : around.loading(path)) {
                loading.add(roleOf(program) == Role.UNKNOWN ? loading.size() : known++, program);
            }
        }
        return loading.isEmpty() ? List.of(files.shared(reading.programs(), path)) : loading;
    }

    Role roleOf(Program program) {
        Role role = roles.get(program);
        if (role == null) {
            role = findRole(program);
            roles.put(program, role);
        }
        return role;
    }

    private Role findRole(Program program) {
        Path entry = program.entry();
        Path root = home.root();
        if (entry.equals(home.entry())) {
            return Role.SOURCE;
        } else if (home.extensions().contains(entry)) {
            return Role.EXTENSION;
        } else if (root != null && entry.equals(root.resolve("test").resolve("runtests.jl"))) {
            return Role.TEST;
        } else if (root != null && entry.equals(root.resolve("docs").resolve("make.jl"))) {
            return Role.MANUAL;
        }
        Outline.Sort sort = program.outline(entry).sort();
        boolean runsAlone = startsAfresh(program)
                || (sort == Outline.Sort.SCRIPT && home.entry() == null && !mayBeIncluded());
        return runsAlone ? Role.SCRIPT : Role.UNKNOWN;
    }

    /** Nothing is loaded before a file with {@code #!}, or before a notebook. */
    private static boolean startsAfresh(Program program) {
        return program.outline(program.entry()).sort() == Outline.Sort.PROGRAM
                || program.entry().toString().toLowerCase(Locale.ROOT).endsWith(".ipynb");
    }

    private boolean mayBeIncluded() {
        FileGroup around = group();
        return around != null && around.hasComputedInclude();
    }

    private @Nullable FileGroup group() {
        if (group == null && file != null) {
            group = FileGroup.around(file, home, reading, files);
        }
        return group;
    }

    /** Test items, and files that nothing includes, may see whatever their neighbours load. */
    Meaning lookup(SourceModule top, String name, ModuleResolver modules, NameCache cache) {
        Program program = top.program();
        Role role = top.isMain() && top.unread == null ? roleOf(program) : Role.UNKNOWN;
        boolean looksLikeScript = role == Role.SCRIPT && !startsAfresh(program);
        if (role != Role.UNKNOWN && !looksLikeScript) {
            return Meaning.UNDEFINED;
        }
        cache.keepPrivate();
        if (looksLikeScript) {
            // A host program may still load it, as it would a file of settings.
            return Meaning.UNDEFINED.or(NOT_INCLUDED.asRemote());
        }
        String own = home.name();
        Meaning meaning =
                own == null ? Meaning.UNDEFINED : modules.exportedBy(cache.library(own), name);
        if (!top.isMain()) {
            meaning = meaning.or(modules.exportedBy(cache.library("Test"), name));
            if (meaning.isDefined()) {
                return meaning;
            }
        }
        return meaning.isLikelyDefined() || name.equals("Test") || isNear(name, modules)
                ? Meaning.SPELLED : Meaning.UNDEFINED.or(NOT_INCLUDED);
    }

    /** Why whatever loads a file that nothing is seen to include may add to a function of it. */
    @Nullable
    Reason ofMethods(SourceModule owner, String name) {
        Role role = owner.isMain() ? roleOf(owner.program()) : Role.SOURCE;
        if (role != Role.UNKNOWN) {
            // As for its names, a file that only looks like a script may be a part of another.
            return role == Role.SCRIPT && !startsAfresh(owner.program())
                    ? NOT_INCLUDED.asRemote() : null;
        } else if (StandardLibrary.Base.MODULE.exports(name)) {
            return NOT_INCLUDED;
        }
        return home.entry() != null || mayBeIncluded() ? NOT_INCLUDED.asRemote() : null;
    }

    private boolean isNear(String name, ModuleResolver modules) {
        FileGroup around = group();
        if (around == null || (home.root() == null && !around.hasComputedInclude())) {
            return false;
        } else if (around.declares(name)) {
            return true;
        }
        for (Located<Imported> using : around.usings()) {
            if (modules.exportedBy(modules.usedBy(using), name).isLikelyDefined()) {
                return true;
            }
        }
        return false;
    }
}
