package dev.julienne.pkg;

import dev.julienne.outline.Imported;
import dev.julienne.outline.Outline;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what loads one file, and what its top level may get from outside its program. */
final class Surroundings {
    private final @Nullable Path file;
    private final Home home;
    private final Reading reading;
    private final FileView files;
    private @Nullable Area area;

    Surroundings(@Nullable Path file, Home home, Reading reading, FileView files) {
        this.file = file;
        this.home = home;
        this.reading = reading;
        this.files = files;
    }

    /** The programs that load a file, those with a known role first. */
    List<Program> loading(Path path) {
        List<Program> loading = new ArrayList<>();
        for (Program program : home.programs(reading, files)) {
            if (program.files().contains(path)) {
                // An extension may also be included from the package, for an older Julia.
                loading.add(0, program);
            }
        }
        Area around = loading.isEmpty() ? area() : null;
        if (around != null) {
            loading.addAll(around.loading(path));
            loading.sort(Comparator.comparing(this::roleOf));
        }
        return loading.isEmpty() ? List.of(files.shared(reading.programs(), path)) : loading;
    }

    Role roleOf(Program program) {
        Path entry = program.entry();
        Path root = home.root();
        Outline.Sort sort = program.outline(entry).sort();
        if (entry.equals(home.entry())) {
            return Role.SOURCE;
        } else if (home.extensions().contains(entry)) {
            return Role.EXTENSION;
        } else if (root != null && entry.equals(root.resolve("test").resolve("runtests.jl"))) {
            return Role.TEST;
        } else if (root != null && entry.equals(root.resolve("docs").resolve("make.jl"))) {
            return Role.MANUAL;
        }
        boolean runsAlone = sort == Outline.Sort.PROGRAM
                || sort == Outline.Sort.SCRIPT && home.entry() == null && !mayBeIncluded();
        return runsAlone ? Role.SCRIPT : Role.UNKNOWN;
    }

    private boolean mayBeIncluded() {
        Area around = area();
        return around != null && around.hasComputedInclude();
    }

    private @Nullable Area area() {
        if (area == null && file != null) {
            area = Area.around(file, home, reading, files);
        }
        return area;
    }

    /** Test items, and files that nothing includes, may see whatever their neighbours load. */
    Meaning lookup(SourceModule top, String name, Resolver resolver, Dependencies dependencies) {
        if (top.isMain() && top.unread == null && roleOf(top.program()) != Role.UNKNOWN) {
            return Meaning.UNDEFINED;
        }
        String own = home.name();
        Meaning meaning = own == null ? Meaning.UNDEFINED
                : resolver.exportedBy(dependencies.named(own), name, new HashSet<>());
        if (!top.isMain()) {
            meaning = meaning.or(
                    resolver.exportedBy(dependencies.named("Test"), name, new HashSet<>()));
            if (meaning.isDefined()) {
                return meaning;
            }
        }
        return meaning.isAccountedFor() || name.equals("Test") || isNear(name, resolver)
                ? Meaning.SPELLED : Meaning.unknown(Reason.Cause.NOT_INCLUDED, "");
    }

    private boolean isNear(String name, Resolver resolver) {
        Area around = area();
        if (around == null || home.root() == null && !around.hasComputedInclude()) {
            return false;
        }
        boolean isNear = around.declares(name);
        for (Located<Imported> using : around.usings()) {
            isNear = isNear || resolver.exportedBy(resolver.usedBy(using), name, new HashSet<>())
                    .isAccountedFor();
        }
        return isNear;
    }
}
