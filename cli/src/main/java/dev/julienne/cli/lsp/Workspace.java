package dev.julienne.cli.lsp;

import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The open documents, and their analyses for as long as all that those rest on stands. */
final class Workspace {
    private final Editor editor;
    private final LiveProject project;
    private final Map<String, Document> documents = new LinkedHashMap<>();
    private final Map<String, Analysis> analyses = new HashMap<>();
    /** The documents for which the editor awaits diagnostics. They go before all others. */
    private final Set<String> awaited = new LinkedHashSet<>();
    /** The analysis whose diagnostics the editor shows, for each document. */
    private final Map<String, Analysis> published = new HashMap<>();
    private final Set<Problem> shown = new LinkedHashSet<>();
    private Path root;

    Workspace(ServerOptions options, Editor editor) {
        this.editor = editor;
        project = new LiveProject(options);
        root = options.workingFolder();
    }

    /** Sets the folder whose configuration holds for documents that have none. */
    void setRoot(Path folder) {
        root = folder;
    }

    void open(TextDocumentItem item) {
        put(Document.of(item, root));
    }

    void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        put(document(uri).changed(version, changes));
    }

    void close(String uri) {
        documents.remove(uri);
        analyses.remove(uri);
        awaited.remove(uri);
        published.remove(uri);
        editor.publish(uri, null, List.of());
    }

    void distrustDocuments() {
        documents.replaceAll((uri, document) -> document.distrusted(Document.LOST_EDIT));
        analyses.clear();
    }

    /** A plug-in may read files by itself, and only a save can then renew its findings. */
    void noteChangeOnDisk() {
        analyses.values().removeIf(analysis -> analysis.basis() == null);
        awaited.addAll(documents.keySet());
    }

    boolean isOpen(String uri) {
        return documents.containsKey(uri);
    }

    /**
     * The analysis of a document as it is now, among the files as they are now. One that is not
     * open has the text on the disk; null if there is none.
     */
    @Nullable Analysis analysisOf(String uri) {
        FileStore files = currentFiles();
        if (isOpen(uri)) {
            return analysisOf(document(uri), files);
        }
        Path file = FileUris.toPath(uri);
        SourceText saved = file == null ? null : files.view().text(file);
        return saved == null ? null : analyse(
                Document.of(new TextDocumentItem(uri, "", 0, saved.toString()), root), files);
    }

    void publishStaleDiagnostics(BooleanSupplier isEditWaiting) {
        if (documents.isEmpty()) {
            return;
        }
        FileStore files = currentFiles();
        Set<String> inOrder = new LinkedHashSet<>(awaited);
        inOrder.addAll(documents.keySet());
        for (String uri : inOrder) {
            if (!awaited.contains(uri) && isEditWaiting.getAsBoolean()) {
                return;
            }
            publish(analysisOf(document(uri), files));
        }
    }

    private void publish(Analysis analysis) {
        Document document = analysis.document;
        Analysis before = published.put(document.uri(), analysis);
        boolean isAwaited = awaited.remove(document.uri());
        if (isAwaited || before != analysis) {
            List<Diagnostic> diagnostics = analysis.diagnostics();
            if (isAwaited || before == null || !diagnostics.equals(before.diagnostics())) {
                editor.publish(document.uri(), document.version(), diagnostics);
            }
        }
    }

    /** The disk as it is now, under the editor's buffers. */
    private FileStore currentFiles() {
        if (project.refresh()) {
            shown.clear();
            analyses.clear();
            awaited.addAll(documents.keySet());
        }
        Map<Path, SourceText> buffers = new HashMap<>();
        for (Document document : documents.values()) {
            if (document.isFile()) {
                buffers.put(document.path(), document.text().source());
            }
        }
        return project.disk().with(buffers);
    }

    private void put(Document document) {
        documents.put(document.uri(), document);
        analyses.remove(document.uri());
        awaited.add(document.uri());
    }

    Document document(String uri) {
        Document document = documents.get(uri);
        if (document == null) {
            throw new RequestFailure(ResponseErrorCode.InvalidParams, uri + " is not open");
        }
        return document;
    }

    private Analysis analysisOf(Document document, FileStore files) {
        Analysis analysis = analyses.get(document.uri());
        Basis basis = analysis == null ? null : analysis.basis();
        if (analysis == null || (basis != null && !files.upholds(basis))) {
            analysis = analyse(document, files);
            analyses.put(document.uri(), analysis);
        } else {
            analysis.moveTo(files);
        }
        return analysis;
    }

    private Analysis analyse(Document document, FileStore files) {
        try {
            LiveProject.Setup setup = project.setupFor(document);
            setup.notices().forEach(this::showOnce);
            return Analysis.of(document, setup, files);
        } catch (ConfigurationException e) {
            showOnce(e.problem());
            return Analysis.blocked(document, e.problem());
        } catch (RuntimeException | Error e) {
            return Analysis.blocked(document, Problem.unexpected(null, e));
        }
    }

    private void showOnce(Problem problem) {
        if (shown.add(problem)) {
            editor.show(problem);
        }
    }
}
