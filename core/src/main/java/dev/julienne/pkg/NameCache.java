package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.store.FileView;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One file's way to the {@link SharedNames}. A result stays with the file if it depends on where
 * the file is, or on where a cycle of imports was entered.
 */
final class NameCache {
    final Table<String, Meaning> meanings;
    final Table<Integer, JuliaModule> usedModules;
    final Table<String, Optional<Macro>> macros;

    private final SharedNames shared;
    private final FileView files;
    private int loadings;
    private int privateInputs;

    NameCache(SharedNames shared, FileView files) {
        this.shared = shared;
        this.files = files;
        meanings = new Table<>(shared.meanings);
        usedModules = new Table<>(shared.usedModules);
        macros = new Table<>(shared.macros);
    }

    JuliaModule library(String name) {
        JuliaModule library = shared.library(name);
        loadings = shared.lendBasis(files, loadings);
        return library;
    }

    /** Keeps the results that are under way from other files. */
    void keepPrivate() {
        privateInputs++;
    }

    /** Results by a module and a key. */
    final class Table<K, V> {
        private final Map<JuliaModule, Map<K, V>> common;
        private final Map<JuliaModule, Map<K, V>> own = new HashMap<>();

        Table(Map<JuliaModule, Map<K, V>> common) {
            this.common = common;
        }

        @Nullable
        V find(JuliaModule module, K key) {
            Map<K, V> mine = own.get(module);
            V value = mine == null ? null : mine.get(key);
            if (value != null) {
                keepPrivate();
                return value;
            }
            Map<K, V> known = common.get(module);
            value = known == null ? null : known.get(key);
            loadings = shared.lendBasis(files, loadings);
            return value;
        }

        /** Starts on a result, and returns the mark for {@link #finish}. */
        int start(JuliaModule module, K key, V withinCycle) {
            own.computeIfAbsent(module, it -> new HashMap<>()).put(key, withinCycle);
            return privateInputs;
        }

        V finish(JuliaModule module, K key, V value, int mark) {
            Map<K, V> mine = Objects.requireNonNull(own.get(module));
            if (mark == privateInputs) {
                mine.remove(key);
                common.computeIfAbsent(module, it -> new ConcurrentHashMap<>()).put(key, value);
            } else {
                mine.put(key, value);
            }
            return value;
        }
    }
}
