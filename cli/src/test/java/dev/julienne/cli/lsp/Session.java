package dev.julienne.cli.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.project.Project;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, and LSP4J's client talking to a server in this process about one document. */
abstract class Session {
    private static final int PATIENCE_SECONDS = 60;

    @TempDir
    Path folder;
    final ClientCapabilities capabilities = new ClientCapabilities();
    final List<String> shownMessages = new CopyOnWriteArrayList<>();
    TextDocumentIdentifier document = new TextDocumentIdentifier("untitled:none");
    @Nullable Path configFile;
    boolean forceExclude;
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private @Nullable LanguageServer server;
    private Future<Integer> status = CompletableFuture.completedFuture(0);
    private int version;

    Session() {
        CodeActionCapabilities actions = new CodeActionCapabilities();
        actions.setCodeActionLiteralSupport(new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix))));
        actions.setIsPreferredSupport(true);
        capabilities.setTextDocument(new TextDocumentClientCapabilities());
        capabilities.getTextDocument().setCodeAction(actions);
    }

    /** The server's features. The first call starts it, so options are set before that. */
    TextDocumentService service() throws Exception {
        if (server == null) {
            server = connect();
            InitializeParams parameters = new InitializeParams();
            parameters.setCapabilities(capabilities);
            parameters.setWorkspaceFolders(
                    List.of(new WorkspaceFolder(folder.toUri().toString(), "scratch")));
            await(server.initialize(parameters));
        }
        return server.getTextDocumentService();
    }

    private LanguageServer connect() throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        Path elsewhere = Files.createDirectories(folder.resolve("elsewhere/.git")).getParent();
        ServerOptions options = new ServerOptions(
                Project.builder().workingFolder(elsewhere).configFile(configFile),
                elsewhere, configFile, forceExclude);
        status = threads.submit(() -> Connection.serve(options,
                Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()),
                System.err));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(new Client(),
                Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()),
                threads, consumer -> consumer);
        launcher.startListening();
        return launcher.getRemoteProxy();
    }

    @AfterEach
    void theServerEndsCleanly() throws Exception {
        try {
            if (server != null) {
                await(server.shutdown());
                server.exit();
            }
            assertEquals(0, await(status));
        } finally {
            threads.shutdownNow();
        }
    }

    List<Diagnostic> open(String text) throws Exception {
        return open(folder.resolve("a.jl").toUri().toString(), "julia", text);
    }

    List<Diagnostic> open(String uri, String language, String text) throws Exception {
        document = new TextDocumentIdentifier(uri);
        service().didOpen(new DidOpenTextDocumentParams(
                new TextDocumentItem(uri, language, ++version, text)));
        return nextDiagnostics();
    }

    List<Diagnostic> change(TextDocumentContentChangeEvent... changes) throws Exception {
        service().didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), ++version),
                List.of(changes)));
        return nextDiagnostics();
    }

    /** The next diagnostics for the document's last version, or for its closing. */
    List<Diagnostic> nextDiagnostics() throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = Objects.requireNonNull(
                    published.poll(PATIENCE_SECONDS, SECONDS), "no diagnostics came");
            if (next.getUri().equals(document.getUri())
                    && (next.getVersion() == null || next.getVersion() == version)) {
                return next.getDiagnostics();
            }
        }
    }

    List<? extends TextEdit> format() throws Exception {
        return await(service().formatting(
                new DocumentFormattingParams(document, new FormattingOptions(8, false))));
    }

    void assertFormattingFails(String part) {
        Throwable cause = assertThrows(ExecutionException.class, this::format).getCause();
        String message = assertInstanceOf(ResponseErrorException.class, cause)
                .getResponseError().getMessage();
        assertTrue(message.contains(part), message);
    }

    /** Replaces a file at a stroke, so that the server never sees half of it. */
    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.move(Files.writeString(folder.resolve("next"), text), file,
                StandardCopyOption.ATOMIC_MOVE);
    }

    static <T> T await(Future<T> future) throws Exception {
        return future.get(PATIENCE_SECONDS, SECONDS);
    }

    static Range range(int line, int character, int endLine, int endCharacter) {
        return new Range(new Position(line, character), new Position(endLine, endCharacter));
    }

    static List<String> rules(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(found -> found.getCode().getLeft()).toList();
    }

    /** Applies edits as a strict editor would, with none of the server's own arithmetic. */
    static String apply(String text, List<? extends TextEdit> edits) {
        List<String> lines = List.of(text.split("(?<=\n)", -1));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (TextEdit edit : edits) {
            result.append(text, done, indexOf(lines, edit.getRange().getStart()));
            result.append(edit.getNewText());
            done = indexOf(lines, edit.getRange().getEnd());
        }
        return result.append(text, done, text.length()).toString();
    }

    private static int indexOf(List<String> lines, Position position) {
        String line = lines.get(position.getLine()).replaceFirst("\r?\n\\z", "");
        int column = position.getCharacter();
        assertTrue(column == line.length() || !Character.isLowSurrogate(line.charAt(column)));
        return String.join("", lines.subList(0, position.getLine())).length() + column;
    }

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void showMessage(MessageParams message) {
            shownMessages.add(message.getMessage());
        }

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(
                ShowMessageRequestParams request) {
            return CompletableFuture.failedFuture(new UnsupportedOperationException());
        }

        @Override
        public void logMessage(MessageParams message) {}

        @Override
        public void telemetryEvent(Object event) {}
    }
}
