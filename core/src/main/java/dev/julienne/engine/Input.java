package dev.julienne.engine;

import dev.julienne.manual.Manual;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.MarkdownNames;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text for the engine: UTF-8 with no byte-order mark, and any line endings. Immutable. */
public final class Input {
    private final SourceText text;
    private final @Nullable Path path;
    private final @Nullable List<LineRange> lines;
    private final @Nullable FileStore store;
    private final boolean isInteractive;

    private Input(SourceText text, @Nullable Path path, @Nullable List<LineRange> lines,
            @Nullable FileStore store, boolean isInteractive) {
        this.text = text;
        this.path = path;
        this.lines = lines;
        this.store = store;
        this.isInteractive = isInteractive;
    }

    public static Input of(SourceText text) {
        return new Input(text, null, null, null, false);
    }

    /** Says where the text lives: rules follow includes from there, and it may name Markdown. */
    public Input withPath(@Nullable Path file) {
        return new Input(text, file, lines, store, isInteractive);
    }

    /** Limits changes and findings to these lines. An empty list means no line, and null all. */
    public Input withLines(@Nullable List<LineRange> ranges) {
        return new Input(text, path, ranges == null
                ? null : List.copyOf(ranges), store, isInteractive);
    }

    /** Says where rules find other files. With null, each run looks at the disk anew. */
    public Input withStore(@Nullable FileStore files) {
        return new Input(text, path, lines, files, isInteractive);
    }

    /** Says whether the text runs as at the REPL, which a notebook's cell does. */
    public Input withInteractive(boolean on) {
        return new Input(text, path, lines, store, on);
    }

    public boolean isInteractive() {
        return isInteractive;
    }

    public @Nullable FileStore store() {
        return store;
    }

    public SourceText text() {
        return text;
    }

    public @Nullable Path path() {
        return path;
    }

    public @Nullable List<LineRange> lines() {
        return lines;
    }

    /** True for {@code .md}, {@code .qmd} and {@code .jmd}: only Julia fences are formatted. */
    public boolean isMarkdown() {
        return path != null && isMarkdown(path.toString());
    }

    /** The same for a file's name. */
    public static boolean isMarkdown(String fileName) {
        return MarkdownNames.isMarkdown(fileName);
    }

    /** True for {@linkplain Manual#isPage a manual's page}, the only Markdown that is linted. */
    public boolean isPage() {
        return path != null && isMarkdown()
                && Manual.isPage(path, (store != null ? store : FileStore.ofDisk()).view());
    }
}
