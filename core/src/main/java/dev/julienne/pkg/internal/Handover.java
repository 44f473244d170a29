package dev.julienne.pkg.internal;

import dev.julienne.macro.Macros;
import dev.julienne.scope.Scopes;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes a file's tree and scopes between its outline and its lint, whichever comes first, so that
 * it is parsed and resolved once. Thread-safe. The stores that descend from one another share one.
 */
public final class Handover {
    /** How much source may wait for its lint. Its trees and tables take some twelve times that. */
    private static final long MOST_BYTES = Math.min(8 << 20, Runtime.getRuntime().maxMemory() / 64);
    private static final Path ROOT = Path.of("/");
    private static final Recipe<Handover> RECIPE = (path, files) -> new Handover();

    private final Set<Path> expected = new HashSet<>();
    private final Map<Path, Parsed> waiting = new HashMap<>();
    private final Map<Path, Parsed> lent = new HashMap<>();
    private long waitingBytes;

    /** A tree with its scopes. */
    public record Parsed(SyntaxTree tree, Scopes scopes) {}

    private Handover() {}

    public static Handover of(FileView files) {
        return files.shared(RECIPE, ROOT);
    }

    /** Says that these files are about to be linted. Only theirs are kept. */
    public synchronized void expect(Collection<Path> files) {
        for (Path file : files) {
            expected.add(file.toAbsolutePath().normalize());
        }
    }

    /** Gives up what was kept of a file, if that is of this text. Nothing is kept from now on. */
    public @Nullable Parsed take(Path file, SourceText text, Dialect dialect) {
        Parsed parsed = remove(file.toAbsolutePath().normalize());
        return isOf(parsed, text, dialect) ? parsed : null;
    }

    /** Says that a file will not be linted after all, or has been. */
    public void forget(Path file) {
        remove(file.toAbsolutePath().normalize());
    }

    private synchronized @Nullable Parsed remove(Path file) {
        expected.remove(file);
        Parsed parsed = waiting.remove(file);
        waitingBytes -= parsed == null ? 0 : parsed.tree.source().length();
        return parsed;
    }

    /** Lends what a lint has made of a file to whoever outlines it during some work. */
    public <T> T during(Path file, Parsed parsed, Supplier<T> work) {
        synchronized (this) {
            lent.put(file, parsed);
        }
        try {
            return work.get();
        } finally {
            synchronized (this) {
                lent.remove(file);
            }
        }
    }

    /** The tree and scopes to outline a file by. They are made only if they are not at hand. */
    public Parsed read(Path file, SourceText text, Dialect dialect, Macros macros) {
        Parsed known = atHand(file);
        SyntaxTree tree;
        Scopes scopes;
        if (known != null && isOf(known, text, dialect)) {
            tree = known.tree;
            scopes = known.scopes.under(macros);
        } else {
            tree = SyntaxTree.parse(text, dialect);
            scopes = Scopes.of(tree, macros);
        }
        // The copy has the tables, and none of the objects that outlining is about to make of them.
        keep(file, new Parsed(tree, scopes.under(macros)));
        return new Parsed(tree, scopes);
    }

    private synchronized @Nullable Parsed atHand(Path file) {
        return lent.getOrDefault(file, waiting.get(file));
    }

    private synchronized void keep(Path file, Parsed parsed) {
        Parsed old = waiting.get(file);
        long bytes = waitingBytes + parsed.tree.source().length()
                - (old == null ? 0 : old.tree.source().length());
        if (bytes <= MOST_BYTES && expected.contains(file)) {
            waiting.put(file, parsed);
            waitingBytes = bytes;
        }
    }

    private static boolean isOf(@Nullable Parsed parsed, SourceText text, Dialect dialect) {
        return parsed != null && parsed.tree.dialect() == dialect
                && parsed.tree.source().equals(text);
    }
}
