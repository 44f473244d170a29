package dev.julienne.pkg;

import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.toml.TomlEntry;
import dev.julienne.text.internal.toml.TomlException;
import dev.julienne.text.internal.toml.TomlReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a manifest says of where each package is.
 *
 * @param values by the package's name and the key, such as {@code [Example, uuid]}
 */
record Manifest(Map<List<String>, String> values, @Nullable Fault fault) {
    private static final Manifest NONE = new Manifest(Map.of(), null);

    /** Reads the manifest in a folder. */
    static final Recipe<Manifest> IN_FOLDER = (folder, files) -> {
        Path file = fileIn(folder, files);
        SourceText text = file == null ? null : files.text(file);
        return file == null || text == null ? NONE : read(file, text.toString());
    };

    @Nullable String value(String name, String key) {
        return values.get(List.of(name, key));
    }

    /** A manifest for one version of Julia counts only if there is no general one. */
    private static @Nullable Path fileIn(Path folder, FileView files) {
        for (String stem : List.of("JuliaManifest", "Manifest")) {
            if (files.exists(folder.resolve(stem + ".toml"))) {
                return folder.resolve(stem + ".toml");
            }
        }
        String newest = null;
        for (String name : files.list(folder)) {
            if (name.endsWith(".toml") && name.contains("Manifest-v1.")) {
                newest = name;
            }
        }
        return newest == null ? null : folder.resolve(newest);
    }

    private static Manifest read(Path file, String text) {
        Map<List<String>, String> values = new HashMap<>();
        try {
            // Each `[[deps.A]]` is an array of one table. As a table, the quick reader takes it.
            String plain = ("\n" + text).replace("\n[[", "\n[").replace("]]\n", "]\n")
                    .replace("]]\r", "]\r");
            for (TomlEntry entry : TomlReader.read(plain)) {
                List<String> key = entry.key();
                int start = key.get(0).equals("deps") ? 1 : 0;
                if (key.size() == start + 2 && entry.value() instanceof String value) {
                    values.put(List.copyOf(key.subList(start, key.size())), value);
                }
            }
            return new Manifest(values, null);
        } catch (TomlException perhapsTwoOfOneName) {
            try {
                TomlReader.read(text);
                return NONE;
            } catch (TomlException invalid) {
                return new Manifest(Map.of(), Fault.of(file, invalid));
            }
        }
    }
}
