package dev.julienne.engine;

import dev.julienne.store.Basis;
import dev.julienne.text.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engine made of one text. Immutable. */
public final class Result {
    private final SourceText text;
    private final boolean changed;
    private final int fixes;
    private final List<Diagnostic> diagnostics;
    private final List<Failure> failures;
    private final boolean usedFileSystem;
    private final @Nullable Basis basis;

    Result(
            SourceText text,
            boolean changed,
            int fixes,
            List<Diagnostic> diagnostics,
            List<Failure> failures,
            boolean usedFileSystem,
            @Nullable Basis basis) {
        this.text = text;
        this.changed = changed;
        this.fixes = fixes;
        this.diagnostics = List.copyOf(diagnostics);
        this.failures = List.copyOf(failures);
        this.usedFileSystem = usedFileSystem;
        this.basis = basis;
    }

    /** The text that passed the gate, or else the input's. It is always safe to write. */
    public SourceText text() {
        return text;
    }

    /** Whether {@link #text} differs from the input's; from {@link Engine#check}, if it would. */
    public boolean changed() {
        return changed;
    }

    /** How many findings were mended. */
    public int fixes() {
        return fixes;
    }

    /** The findings that remain, in source order. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public List<Failure> failures() {
        return failures;
    }

    /** True if a rule asked for the path or another file, so the text alone is no cache key. */
    public boolean usedFileSystem() {
        return usedFileSystem;
    }

    /**
     * What the result rests on beside the text, its path and the settings. Null if that is not
     * known, as a rule may have read files by itself.
     */
    public @Nullable Basis basis() {
        return basis;
    }
}
