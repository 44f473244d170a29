package dev.julienne.cli.lsp;

import dev.julienne.project.Problem;
import dev.julienne.project.Workers;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages between an editor and the {@link Server}. One thread reads them and one other
 * does all the work, in order, so no state is shared and no answer rests on a stale text.
 */
public final class Connection {
    /** How often an idle server looks for a changed configuration. */
    private static final long IDLE_MILLISECONDS = 1000;
    /** It would log stack traces. The field keeps the logger, and so its level, alive. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");
    private static final int PARSE_ERROR = ResponseErrorCode.ParseError.getValue();
    private static final Arrival END_OF_INPUT = new Arrival(null, List.of());

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final MessageJsonHandler json;
    private final Server server;
    private final RemoteEndpoint endpoint;
    private final Editor editor;
    private final PrintStream log;
    private @Nullable ProcessHandle client;
    private volatile int status;

    /** A message, as far as it could be read, and what is wrong with it. */
    private record Arrival(@Nullable Message message, List<MessageIssue> issues) {
        boolean isEdit() {
            return message instanceof NotificationMessage notification
                    && Server.DID_CHANGE.equals(notification.getMethod());
        }
    }

    private Connection(ServerOptions options, OutputStream out, PrintStream log) {
        this.log = log;
        json = new RawMessages();
        MessageConsumer output = new StreamMessageConsumer(out, json);
        editor = new Editor(output, log);
        server = new Server(options, editor);
        endpoint = new RemoteEndpoint(output, server);
        endpoint.setJsonHandler(json);
    }

    /** Serves until the editor says {@code exit} or hangs up, and returns the exit status. */
    public static int serve(
            ServerOptions options, InputStream in, OutputStream out, PrintStream log) {
        return serve(options, in, out, log, null);
    }

    /** The same, but it also ends once the editor's process has. */
    public static int serve(ServerOptions options, InputStream in, OutputStream out,
            PrintStream log, @Nullable ProcessHandle client) {
        LIBRARY_LOG.setLevel(Level.OFF);
        Connection connection = new Connection(options, out, log);
        connection.client = client;
        new Workers().start(() -> connection.read(in));
        Workers.runAndWait(connection::work);
        return connection.status;
    }

    private void read(InputStream in) {
        StreamMessageProducer producer = new StreamMessageProducer(
                in, json, (message, issues) -> arrivals.add(new Arrival(message, issues))) {
            @Override
            protected void fireError(Throwable error) {
                MessageIssue issue = new MessageIssue(String.valueOf(error.getMessage()),
                        error instanceof RawMessages.NoJson ? PARSE_ERROR : 0);
                arrivals.add(new Arrival(null, List.of(issue)));
            }
        };
        try {
            producer.listen(message -> arrivals.add(new Arrival(message, List.of())));
        } catch (RuntimeException | OutOfMemoryError e) {
            log.println(Problem.error(null, "cannot read from the editor: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
            status = 2;
        } finally {
            arrivals.add(END_OF_INPUT);
        }
    }

    @SuppressWarnings("ReferenceEquality") // END_OF_INPUT is a sentinel.
    private void work() {
        try {
            while (!server.hasExited()) {
                // Of a burst of keystrokes, only the last is worth linting.
                if (!isEditWaiting()) {
                    server.catchUp(this::isEditWaiting);
                }
                Arrival arrival = arrivals.poll(IDLE_MILLISECONDS, TimeUnit.MILLISECONDS);
                boolean isOrphaned = arrival == null && client != null && !client.isAlive();
                if (arrival == END_OF_INPUT || isOrphaned) {
                    return;
                } else if (arrival != null) {
                    deliver(arrival);
                }
            }
            // The protocol asks for 1 after an `exit` without a `shutdown`.
            status = server.wasShutDown() ? 0 : 1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (JsonRpcException e) {
            // Nothing more can be written, so the editor has gone.
        } catch (RuntimeException | Error e) {
            log.println(Problem.unexpected(null, e));
            status = 2;
        }
    }

    private boolean isEditWaiting() {
        Arrival next = arrivals.peek();
        return next != null && next.isEdit();
    }

    private void deliver(Arrival arrival) {
        Message message = arrival.message();
        if (arrival.issues().isEmpty()) {
            endpoint.consume(message);
            return;
        }
        MessageIssue issue = arrival.issues().get(0);
        editor.logInvalid(issue.getText());
        if (message instanceof RequestMessage) {
            endpoint.handle(message, arrival.issues());
        } else if (message == null) {
            server.noteLostEdit();
            editor.refuse(issue.getIssueCode() == PARSE_ERROR
                    ? ResponseErrorCode.ParseError : ResponseErrorCode.InvalidRequest,
                    "the message is not valid: " + issue.getText());
        } else if (arrival.isEdit()) {
            server.noteLostEdit();
        }
    }
}
