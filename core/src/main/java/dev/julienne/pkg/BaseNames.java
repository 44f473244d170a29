package dev.julienne.pkg;

import dev.julienne.syntax.internal.NameTable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the exports of Core and Base mean, which is the same in every module and every run. */
final class BaseNames {
    private static final NameTable NAMES = new NameTable(2000);

    /** By a name's number. Threads that race make equal ones. */
    private static final @Nullable Meaning[] MEANINGS;

    private static final int CORE_COUNT;
    private static final Map<String, Optional<JuliaModule>> MODULES = new ConcurrentHashMap<>();

    static {
        addAll(StandardLibrary.Base.CORE);
        CORE_COUNT = NAMES.size();
        addAll(StandardLibrary.Base.MODULE);
        NAMES.intern("Base");
        MEANINGS = new Meaning[NAMES.size()];
    }

    private BaseNames() {}

    private static void addAll(StandardModule module) {
        for (String name : module.exportedNames()) {
            NAMES.intern(name);
        }
    }

    /** A small number for each of the names; negative for any other. */
    static int numberOf(String name) {
        return NAMES.find(name);
    }

    /** What a module that is not bare sees of them. */
    static Meaning meaningOf(String name) {
        int number = NAMES.find(name);
        return number < 0 ? Meaning.UNDEFINED : meaningOf(number);
    }

    static Meaning meaningOf(int number) {
        Meaning meaning = MEANINGS[number];
        if (meaning == null) {
            meaning = Meaning.of(number < CORE_COUNT ? StandardLibrary.Base.CORE
                    : StandardLibrary.Base.MODULE, NAMES.name(number));
            MEANINGS[number] = meaning;
        }
        return meaning;
    }

    /** What a {@code baremodule} sees. */
    static Meaning meaningInBareModule(String name) {
        int number = NAMES.find(name);
        return number >= 0 && number < CORE_COUNT ? meaningOf(number) : Meaning.UNDEFINED;
    }

    /** The module that a name of a standard module stands for, or null. */
    static @Nullable JuliaModule moduleNamed(StandardModule owner, String name) {
        if (name.isEmpty() || !Character.isUpperCase(name.charAt(0))) {
            return owner.children.isEmpty() ? null : owner.children.get(name);
        }
        Global exported = meaningOf(name).global();
        if (exported == null || !exported.owner().equals(owner)) {
            return owner.moduleNamed(name);
        }
        Optional<JuliaModule> known = MODULES.get(name);
        if (known == null) {
            known = Optional.ofNullable(owner.moduleNamed(name));
            MODULES.put(name, known);
        }
        return known.orElse(null);
    }
}
