package dev.julienne.pkg.internal;

import dev.julienne.macro.Macros;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Lends the tree and scopes of a file that is being linted to whoever outlines it. Thread-safe.
 *
 * <p>Nothing is passed the other way. Keeping a package's trees until its files are linted costs
 * the garbage collector as much time as making them again, and a third more memory.
 */
public final class Handover {
    private static final Map<Path, Parsed> LENT = new ConcurrentHashMap<>();

    /** A tree with its scopes. */
    public record Parsed(SyntaxTree tree, Scopes scopes) {}

    private Handover() {}

    public static <T> T during(Path file, Parsed parsed, Supplier<T> work) {
        LENT.put(file, parsed);
        try {
            return work.get();
        } finally {
            LENT.remove(file);
        }
    }

    /** What is lent for the file, if that was made of this text with these settings; else anew. */
    public static Parsed parse(Path file, SourceText text, Dialect dialect, Macros macros) {
        Parsed lent = LENT.get(file);
        if (lent != null && lent.tree.dialect() == dialect && lent.scopes.macros().equals(macros)
                && lent.tree.source().equals(text)) {
            return lent;
        }
        SyntaxTree tree = SyntaxTree.parse(text, dialect);
        return new Parsed(tree, Scopes.of(tree, macros));
    }
}
