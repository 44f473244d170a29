package dev.julienne.cli.lsp;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;

/** Reads messages, and leaves their parameters as JSON for {@link Fields}. */
final class RawMessages extends MessageJsonHandler {
    /** A message is not JSON at all. */
    static final class NoJson extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoJson() {
            super("it is not JSON");
        }
    }

    RawMessages() {
        super(Map.of());
    }

    @Override
    public JsonRpcMethod getJsonRpcMethod(String name) {
        return JsonRpcMethod.request(name, JsonElement.class, JsonElement.class);
    }

    @Override
    public Message parseMessage(Reader input) {
        StringWriter text = new StringWriter();
        try {
            input.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            return Objects.requireNonNull(
                    super.parseMessage(new StringReader(text.toString())), "it is null");
        } catch (RuntimeException e) {
            throw isJson(text.toString()) ? e : new NoJson();
        }
    }

    private static boolean isJson(String text) {
        try {
            return new GsonBuilder().setStrictness(Strictness.STRICT).create()
                    .fromJson(text, JsonElement.class) != null;
        } catch (JsonParseException e) {
            return false;
        }
    }
}
