package dev.julienne.pkg.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rows of {@code computed-exports.txt}, which describes its own form. */
final class ComputedExports {
    private static final String OWN_NAMES = "(own)";

    private final Map<String, List<String>> byModule = new HashMap<>();

    ComputedExports(String table) {
        for (String line : table.lines().filter(it -> !it.startsWith("#")).toList()) {
            List<String> words = List.of(line.split(" "));
            byModule.put(words.get(0), words.subList(1, words.size()));
        }
    }

    static ComputedExports read() throws IOException {
        try (InputStream in = ComputedExports.class.getResourceAsStream("computed-exports.txt")) {
            return new ComputedExports(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** The names and patterns of a module's row; null if it has none. */
    @Nullable Set<String> of(String fullName, Set<String> ownNames) {
        if (!byModule.containsKey(fullName)) {
            return null;
        }
        Set<String> names = new TreeSet<>(byModule.get(fullName));
        if (names.remove(OWN_NAMES)) {
            ownNames.stream().filter(it -> !it.startsWith("_") && !it.equals("*"))
                    .forEach(names::add);
        }
        return names;
    }
}
