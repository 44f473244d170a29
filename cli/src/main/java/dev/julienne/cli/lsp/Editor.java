package dev.julienne.cli.lsp;

import com.google.gson.JsonElement;
import dev.julienne.project.Problem;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** What the server tells the editor unasked. */
final class Editor {
    private final MessageConsumer output;
    private final PrintStream log;
    private int requests;

    Editor(MessageConsumer output, PrintStream log) {
        this.log = log;
        this.output = output;
    }

    void publish(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {
        send("textDocument/publishDiagnostics",
                new PublishDiagnosticsParams(uri, diagnostics, version));
    }

    void show(Problem problem) {
        MessageType type = problem.isError() ? MessageType.Error : MessageType.Warning;
        send("window/showMessage", new MessageParams(type, problem.toString()));
    }

    /** Asks the editor to make an edit. Its answer is of no consequence. */
    void apply(JsonElement edit) {
        RequestMessage message = new RequestMessage();
        message.setId(++requests);
        message.setMethod("workspace/applyEdit");
        message.setParams(Map.of("edit", edit));
        output.consume(message);
    }

    /** Answers a message that is so broken that it has no id to answer to. */
    void refuse(ResponseErrorCode code, String why) {
        ResponseMessage message = new ResponseMessage();
        message.setError(new ResponseError(code, why, null));
        output.consume(message);
    }

    void logInvalid(String why) {
        log.println(Problem.error(null, "a message from the editor is not valid: "
                + why.lines().findFirst().orElse("")));
    }

    private void send(String method, Object parameters) {
        NotificationMessage message = new NotificationMessage();
        message.setMethod(method);
        message.setParams(parameters);
        output.consume(message);
    }
}
