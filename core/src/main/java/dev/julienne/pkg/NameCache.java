package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import dev.julienne.store.FileView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One file's way to the {@link SharedNames}. A result stays with the file if it depends on where
 * the file is. Within a cycle of imports, only the result that the cycle starts from is kept.
 */
final class NameCache {
    private static final int PRIVATE = 0;
    private static final int NO_INPUT = Integer.MAX_VALUE;

    final Table<String, Meaning> meanings;
    final Table<String, Meaning> exports;
    final Table<String, List<JuliaModule>> exporters;
    final Table<Integer, JuliaModule> usedModules;
    final Table<String, Optional<Macro>> macros;

    private final SharedNames shared;
    private final FileView files;
    private int loadings;

    /** The results that rest on a stand-in, for as long as that is under way. */
    private final List<Draft<?>> inCycles = new ArrayList<>();

    /** How many results are under way, each within the one before. */
    private int depth;

    private int outermostInput = NO_INPUT;

    NameCache(SharedNames shared, FileView files) {
        this.shared = shared;
        this.files = files;
        meanings = new Table<>(shared.meanings);
        exports = new Table<>(shared.exports);
        exporters = new Table<>(shared.exporters);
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
        outermostInput = PRIVATE;
    }

    /** A result that only this file has, or the stand-in for one that is under way. */
    private static final class Draft<V> {
        final V value;
        final Runnable forget;

        /** The depth of the outermost unfinished result that it rests on, or {@link #PRIVATE}. */
        int input;

        Draft(V value, int input, Runnable forget) {
            this.value = value;
            this.input = input;
            this.forget = forget;
        }
    }

    /** Forgets the drafts from an index on once their cycle is closed, or moves them outwards. */
    private void settle(int from, int input) {
        List<Draft<?>> inner = inCycles.subList(from, inCycles.size());
        boolean isOpen = input != PRIVATE && input < depth;
        for (Draft<?> draft : inner) {
            draft.input = input;
            if (!isOpen) {
                draft.forget.run();
            }
        }
        if (!isOpen) {
            inner.clear();
        }
    }

    /** Results by a module and a key. */
    final class Table<K, V> {
        private final Map<JuliaModule, Map<K, V>> common;
        private final Map<JuliaModule, Map<K, Draft<V>>> drafts = new HashMap<>();

        // Most questions are about the module that the last one was about.
        private @Nullable JuliaModule lastModule;
        private @Nullable Map<K, V> lastResults;

        Table(Map<JuliaModule, Map<K, V>> common) {
            this.common = common;
        }

        private Map<K, V> resultsIn(JuliaModule module) {
            Map<K, V> results = lastResults;
            if (results == null || !module.equals(lastModule)) {
                results = common.computeIfAbsent(module, it -> new ConcurrentHashMap<>());
                lastModule = module;
                lastResults = results;
            }
            return results;
        }

        @Nullable V find(JuliaModule module, K key) {
            V value = resultsIn(module).get(key);
            if (value != null) {
                loadings = shared.lendBasis(files, loadings);
                return value;
            }
            Map<K, Draft<V>> own = drafts.get(module);
            Draft<V> draft = own == null ? null : own.get(key);
            if (draft == null) {
                return null;
            }
            outermostInput = Math.min(outermostInput, draft.input);
            return draft.value;
        }

        /** Works out a result that {@link #find} lacks. Meanwhile it counts as {@code inCycle}. */
        V make(JuliaModule module, K key, V inCycle, Supplier<V> maker) {
            Map<K, Draft<V>> own = drafts.computeIfAbsent(module, it -> new HashMap<>());
            Runnable forget = () -> own.remove(key);
            int inputBefore = outermostInput;
            int firstInner = inCycles.size();
            own.put(key, new Draft<>(inCycle, ++depth, forget));
            outermostInput = NO_INPUT;
            V value = maker.get();
            int input = outermostInput < depth ? outermostInput : NO_INPUT;
            if (firstInner < inCycles.size()) {
                settle(firstInner, input);
            }
            if (input == NO_INPUT) {
                forget.run();
                resultsIn(module).put(key, value);
            } else {
                Draft<V> draft = new Draft<>(value, input, forget);
                own.put(key, draft);
                if (input != PRIVATE) {
                    inCycles.add(draft);
                }
            }
            depth--;
            outermostInput = Math.min(inputBefore, input);
            return value;
        }
    }
}
