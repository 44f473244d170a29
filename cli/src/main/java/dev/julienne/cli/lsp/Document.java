package dev.julienne.cli.lsp;

import dev.julienne.engine.Input;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/**
 * One version of an open document.
 *
 * @param path decides the configuration and the language; the text is that file's only if {@code
 * isFile}
 * @param doubt why the editor's text may differ from this one, which forbids edits to it
 */
record Document(String uri, Path path, boolean isFile, int version, EditorText text,
        @Nullable String doubt) {

    static final String LOST_EDIT = "an edit from the editor could not be read; reopen the file";
    private static final String LONE_CARRIAGE_RETURN = "editors disagree on whether a carriage"
            + " return with no line feed ends a line; remove it and reopen the file, or run"
            + " `julienne fmt`";
    private static final Set<String> MARKDOWN_LANGUAGES =
            Set.of("markdown", "quarto", "juliamarkdown");

    static Document of(TextDocumentItem item, Path root) {
        Path file = FileUris.toPath(item.getUri());
        Path path = file != null ? file : Objects.requireNonNullElse(
                FileUris.fileBehind(item.getUri()), root.resolve("untitled.jl"));
        EditorText text = new EditorText(item.getText());
        boolean namesMarkdown = Input.of(text.source()).withPath(path).isMarkdown();
        if (MARKDOWN_LANGUAGES.contains(item.getLanguageId()) && !namesMarkdown) {
            path = path.resolveSibling(path.getFileName() + ".md");
        } else if (isCell(item.getUri()) ? item.getLanguageId().equals("julia")
                : file == null && namesMarkdown && item.getLanguageId().equals("julia")) {
            // A cell of code in a notebook, which may be stored as Markdown.
            path = path.resolveSibling(path.getFileName() + ".jl");
        }
        return new Document(item.getUri(), path, file != null, item.getVersion(), text,
                text.hasLoneCarriageReturn() ? LONE_CARRIAGE_RETURN : null);
    }

    /** The next version. Each change's range is in the text that the one before it left. */
    Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        LineBuffer buffer = new LineBuffer(text);
        String newDoubt = doubt;
        for (TextDocumentContentChangeEvent change : changes) {
            if (change.getRange() == null) {
                // Once the two texts may have drifted apart, only a whole text reunites them.
                buffer = new LineBuffer(new EditorText(change.getText()));
                newDoubt = null;
            } else {
                buffer.replace(change.getRange(), change.getText());
            }
        }
        return new Document(uri, path, isFile, newVersion, buffer.text(),
                buffer.hasHadLoneCarriageReturn() ? LONE_CARRIAGE_RETURN : newDoubt);
    }

    Document distrusted(String reason) {
        return new Document(uri, path, isFile, version, text, reason);
    }

    private static boolean isCell(String uri) {
        return uri.startsWith("vscode-notebook-cell:");
    }

    /** The path under which a baseline has its findings: a cell's are its notebook's. */
    Path baselinePath() {
        String name = String.valueOf(path.getFileName());
        return isCell(uri) && name.endsWith(".ipynb.jl")
                ? path.resolveSibling(name.substring(0, name.length() - ".jl".length())) : path;
    }

    Input input() {
        return inputWith(text.source());
    }

    /** The engine's input. Without a file, no rule can look for the files that it includes. */
    Input inputWith(SourceText source) {
        Input input = Input.of(source).withPath(path).withInteractive(isCell(uri));
        return isFile || input.isMarkdown() ? input : input.withPath(null);
    }
}
