package dev.julienne.pkg.internal;

import dev.julienne.macro.Macros;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Passes a file's tree and scopes between whoever outlines it and whoever lints it, so that the
 * second need not make them again. It may forget any of them at any time. Thread-safe.
 */
public final class Handover {
    /** In bytes of source. Trees and scopes take some twenty times as much. */
    private static final int ROOM = 4 << 20;
    private static final Map<Path, Held> HELD = new LinkedHashMap<>();
    private static int taken;

    /** A tree with its scopes. */
    public record Parsed(SyntaxTree tree, Scopes scopes) {}

    private record Held(SoftReference<Parsed> parsed, int size) {}

    private Handover() {}

    /** When room runs out, what has waited longest goes: it is likely not to be linted at all. */
    public static synchronized void offer(Path file, Parsed parsed) {
        withdraw(file);
        int size = parsed.tree.source().length();
        HELD.put(file, new Held(new SoftReference<>(parsed), size));
        taken += size;
        while (taken > ROOM) {
            withdraw(HELD.keySet().iterator().next());
        }
    }

    /** What was offered for the file, if that was made of this text with these settings. */
    public static @Nullable Parsed take(
            Path file, SourceText text, Dialect dialect, Macros macros) {
        Parsed parsed = withdraw(file);
        return parsed != null && parsed.tree.dialect() == dialect
                && parsed.scopes.macros().equals(macros) && parsed.tree.source().equals(text)
                ? parsed : null;
    }

    public static synchronized @Nullable Parsed withdraw(Path file) {
        Held held = HELD.remove(file);
        if (held == null) {
            return null;
        }
        taken -= held.size;
        return held.parsed.get();
    }
}
