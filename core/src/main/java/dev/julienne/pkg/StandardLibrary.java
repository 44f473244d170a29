package dev.julienne.pkg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Core, Base and the standard libraries of every Julia that we know. Each has a table among the
 * resources, which is read when it is first needed. Versions are minor numbers: 10 is Julia 1.10.
 */
public final class StandardLibrary {
    public static final int OLDEST = 6;
    public static final int NEWEST = 13;

    private static final Set<String> NAMES =
            Set.copyOf(List.of(TableFiles.read("names/index.txt").split("\n")));
    private static final Map<String, StandardModule> LOADED = new HashMap<>();

    private StandardLibrary() {}

    public static JuliaModule base() {
        return Base.MODULE;
    }

    /** The names of the libraries, with {@code Base} and {@code Core}. */
    public static List<String> libraries() {
        return NAMES.stream().sorted().toList();
    }

    /** The library or submodule of a full name such as {@code Base.Threads}, or null. */
    public static @Nullable JuliaModule module(String fullName) {
        String[] names = fullName.split("\\.", -1);
        StandardModule module = named(names[0]);
        for (int i = 1; module != null && i < names.length; i++) {
            module = module.children.get(names[i]);
        }
        return module;
    }

    /** The first version in which {@code owner.name} works; -1 if there is none, or no table. */
    public static int definedSince(JuliaModule owner, String name) {
        return owner instanceof StandardModule module ? module.definedSince(name) : -1;
    }

    /** The first version in which {@code using owner} brings the name; -1 if there is none. */
    public static int exportedSince(JuliaModule owner, String name) {
        return owner instanceof StandardModule module ? module.exportedSince(name) : -1;
    }

    /** The first version that has a library, or the library around a module; -1 if it is none. */
    public static int shippedSince(JuliaModule owner) {
        JuliaModule parent = owner.parent();
        return parent != null ? shippedSince(parent)
                : owner instanceof StandardModule library ? library.firstVersion() : -1;
    }

    static synchronized @Nullable StandardModule named(String name) {
        if (!NAMES.contains(name)) {
            return null;
        }
        return LOADED.computeIfAbsent(
                name, it -> StandardModule.read(TableFiles.bytes("names/" + it + ".txt")));
    }

    /** The two that every module sees. */
    static final class Base {
        static final StandardModule MODULE = Objects.requireNonNull(named("Base"));
        static final StandardModule CORE = Objects.requireNonNull(named("Core"));

        private Base() {}
    }
}
