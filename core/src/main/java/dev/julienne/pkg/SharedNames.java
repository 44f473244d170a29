package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.store.FileView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The modules and names that have been resolved in one environment, for all its files. It lasts as
 * long as one store. Thread-safe.
 */
final class SharedNames {
    final Map<JuliaModule, Map<String, Meaning>> meanings = new ConcurrentHashMap<>();

    final Map<JuliaModule, Map<String, Meaning>> exports = new ConcurrentHashMap<>();

    /** Under the empty key, the modules whose exports a module sees. */
    final Map<JuliaModule, Map<String, List<JuliaModule>>> exporters = new ConcurrentHashMap<>();

    /** What each {@code using} brings, by its {@link Located#order}. */
    final Map<JuliaModule, Map<Integer, JuliaModule>> usedModules = new ConcurrentHashMap<>();

    /** What each spelling of a macro does; empty if that is not known. */
    final Map<JuliaModule, Map<String, Optional<Macro>>> macros = new ConcurrentHashMap<>();

    private final Map<String, JuliaModule> libraries = new ConcurrentHashMap<>();
    private final AtomicInteger loadings = new AtomicInteger();
    private final Function<String, JuliaModule> loader;
    private final @Nullable FileView files;

    /** Names that rest on no file. */
    SharedNames(Function<String, JuliaModule> loader) {
        this.loader = loader;
        files = null;
    }

    private SharedNames(Home home, Reading reading, FileView files) {
        loader = name -> new Dependencies(home, reading, files).named(name);
        this.files = files;
    }

    static SharedNames of(Home home, Reading reading, FileView files) {
        ProjectFile environment = home.environment();
        String place = environment == null ? "" : environment.path().toString();
        return files.memo(List.of(place, reading), SharedNames.class,
                own -> new SharedNames(home, reading, own));
    }

    /** The module that {@code import name} loads. */
    JuliaModule library(String name) {
        JuliaModule library = libraries.get(name);
        if (library == null) {
            JuliaModule loaded = loader.apply(name);
            // Counted first, so that whoever sees a result of it also sees that it is behind.
            loadings.incrementAndGet();
            library = Objects.requireNonNullElse(libraries.putIfAbsent(name, loaded), loaded);
        }
        return library;
    }

    /** Makes an asker rest on the libraries loaded since an earlier call that gave this count. */
    int lendBasis(FileView asker, int count) {
        int now = loadings.get();
        if (now != count && files != null) {
            asker.restOn(files.basis());
        }
        return now;
    }
}
