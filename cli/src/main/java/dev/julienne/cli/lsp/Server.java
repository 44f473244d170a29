package dev.julienne.cli.lsp;

import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The protocol's life cycle, and the way from each method to the class that does its work. */
final class Server implements Endpoint {
    static final String NAME = "julienne";
    static final String DID_CHANGE = "textDocument/didChange";
    /** Stands in for a code action. Its arguments are a URI, its version, and the edit. */
    private static final String APPLY_EDIT = "julienne.applyEdit";

    private final Editor editor;
    private final Workspace workspace;
    /** Null before {@code initialize}. */
    private @Nullable Abilities abilities;
    private boolean shutDown;
    private boolean exited;

    Server(ServerOptions options, Editor editor) {
        this.editor = editor;
        workspace = new Workspace(options, editor);
    }

    boolean hasExited() {
        return exited;
    }

    boolean wasShutDown() {
        return shutDown;
    }

    /** Publishes the diagnostics that have gone stale, until a newer edit is waiting. */
    void catchUp(BooleanSupplier isEditWaiting) {
        if (!shutDown) {
            workspace.publishStaleDiagnostics(isEditWaiting);
        }
    }

    /** A message that may have been an edit could not be read. */
    void noteLostEdit() {
        workspace.distrustDocuments();
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        try {
            return CompletableFuture.completedFuture(answer(method, parameters));
        } catch (RequestFailure e) {
            return CompletableFuture.failedFuture(e);
        } catch (RuntimeException | Error e) {
            return CompletableFuture.failedFuture(new RequestFailure(
                    ResponseErrorCode.InternalError, Problem.unexpected(null, e).message()));
        }
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        if (method.equals("exit")) {
            exited = true;
        } else if (abilities != null && !shutDown) {
            try {
                take(method, parameters);
            } catch (RequestFailure e) {
                editor.logInvalid(String.valueOf(e.getMessage()));
                if (method.equals(DID_CHANGE)) {
                    noteLostEdit();
                }
            } catch (RuntimeException | Error e) {
                noteLostEdit();
                editor.show(Problem.unexpected(null, e));
            }
        }
    }

    private void take(String method, @Nullable Object parameters) {
        switch (method) {
            case "textDocument/didOpen" -> open(Fields.of(parameters).at("textDocument"));
            case DID_CHANGE -> change(Fields.of(parameters));
            case "textDocument/didClose" -> workspace.close(uriOf(Fields.of(parameters)));
            case "textDocument/didSave", "workspace/didChangeWatchedFiles" ->
                    workspace.noteChangeOnDisk();
            default -> { }
        }
    }

    private void open(Fields document) {
        workspace.open(new TextDocumentItem(document.at("uri").string(),
                Objects.requireNonNullElse(document.at("languageId").stringOrNull(), ""),
                document.at("version").integerOr(0), document.at("text").string()));
    }

    private void change(Fields edit) {
        String uri = uriOf(edit);
        List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
        for (Fields given : edit.at("contentChanges").array()) {
            var change = new TextDocumentContentChangeEvent(given.at("text").string());
            change.setRange(given.at("range").isPresent() ? given.at("range").range() : null);
            changes.add(change);
        }
        try {
            workspace.change(uri, edit.at("textDocument", "version").integerOr(0), changes);
        } catch (RequestFailure notOpen) {
            editor.show(Problem.error(null, String.valueOf(notOpen.getMessage())));
        }
    }

    private static String uriOf(Fields parameters) {
        return parameters.at("textDocument", "uri").string();
    }

    /** A document that is neither open nor on the disk has nothing to show. */
    private List<?> about(@Nullable Object parameters, Function<Analysis, List<?>> question) {
        Analysis analysis = workspace.analysisOf(uriOf(Fields.of(parameters)));
        return analysis == null ? List.of() : question.apply(analysis);
    }

    private @Nullable Object answer(String method, @Nullable Object parameters) {
        Abilities client = abilities;
        if (shutDown) {
            throw new RequestFailure(ResponseErrorCode.InvalidRequest, "the server is shut down");
        } else if (method.equals("initialize")) {
            return initialize(Fields.of(parameters));
        } else if (client == null) {
            throw new RequestFailure(
                    ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
        }
        return switch (method) {
            case "shutdown" -> {
                shutDown = true;
                yield null;
            }
            case "textDocument/formatting" -> about(parameters, analysis -> analysis.format(null));
            case "textDocument/rangeFormatting" -> about(parameters,
                    analysis -> analysis.format(Fields.of(parameters).at("range").range()));
            case "textDocument/codeAction" ->
                    about(parameters, analysis -> actions(analysis, Fields.of(parameters), client));
            case "workspace/executeCommand" -> {
                execute(Fields.of(parameters), client);
                yield null;
            }
            case "textDocument/documentSymbol" ->
                    about(parameters, analysis -> symbols(analysis, client));
            case "textDocument/foldingRange" -> about(parameters,
                    analysis -> Folds.of(analysis.tree(), analysis.document.text()));
            default -> throw new RequestFailure(
                    ResponseErrorCode.MethodNotFound, "`" + method + "` is not supported");
        };
    }

    private List<?> actions(Analysis analysis, Fields asked, Abilities client) {
        // An action is applied later, and only an open document has a version to guard it.
        if (!workspace.isOpen(analysis.document.uri())) {
            return List.of();
        }
        List<CodeAction> actions =
                new CodeActions(analysis, client).within(asked.at("range").range(),
                asked.at("context", "only").elements().stream().map(Fields::string).toList());
        Document document = analysis.document;
        return client.takesActionLiterals ? actions : actions.stream()
                .map(action -> new Command(action.getTitle(), APPLY_EDIT,
                        List.of(document.uri(), document.version(), action.getEdit())))
                .toList();
    }

    private void execute(Fields command, Abilities client) {
        List<Fields> arguments = command.at("arguments").elements();
        if (!command.at("command").string().equals(APPLY_EDIT) || arguments.size() != 3) {
            throw new RequestFailure(ResponseErrorCode.InvalidParams, "there is no such command");
        } else if (!client.appliesEdits) {
            throw new RequestFailure("this editor takes no edits; run `julienne lint --fix`");
        }
        Document document = workspace.document(arguments.get(0).string());
        if (document.version() != arguments.get(1).integerOr(-1) || document.doubt() != null) {
            throw new RequestFailure(ResponseErrorCode.ContentModified,
                    "nothing was changed: the file has been edited since");
        }
        editor.apply(arguments.get(2).json());
    }

    private static List<?> symbols(Analysis analysis, Abilities client) {
        List<DocumentSymbol> symbols = Symbols.of(analysis.tree(), analysis.document.text());
        client.adapt(symbols);
        return client.takesSymbolTrees
                ? symbols : Symbols.flatten(symbols, analysis.document.uri());
    }

    private InitializeResult initialize(Fields parameters) {
        if (abilities != null) {
            throw new RequestFailure(
                    ResponseErrorCode.InvalidRequest, "the server is initialized already");
        }
        Abilities client = new Abilities(parameters.at("capabilities"));
        abilities = client;
        List<Fields> folders = parameters.at("workspaceFolders").elements();
        // Some editors send only `rootUri`.
        String uri = (folders.isEmpty() ? parameters.at("rootUri") : folders.get(0).at("uri"))
                .stringOrNull();
        Path root = uri == null ? null : FileUris.toPath(uri);
        if (root != null) {
            workspace.setRoot(root);
        }
        return new InitializeResult(capabilities(client), new ServerInfo(NAME, Project.version()));
    }

    private static ServerCapabilities capabilities(Abilities client) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setDocumentRangeFormattingProvider(true);
        if (client.takesActionLiterals) {
            capabilities.setCodeActionProvider(new CodeActionOptions(
                    List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll)));
        } else {
            capabilities.setCodeActionProvider(true);
            capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(APPLY_EDIT)));
        }
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        return capabilities;
    }
}
