package dev.julienne.cli.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * A value in a message from the editor. It is checked only when it is read, so nothing fails over a
 * field that the server has no use for.
 */
final class Fields {
    private final JsonElement value;
    private final String place;

    private Fields(@Nullable JsonElement value, String place) {
        this.value = value == null ? JsonNull.INSTANCE : value;
        this.place = place;
    }

    static Fields of(@Nullable Object parameters) {
        if (!(parameters instanceof JsonObject object)) {
            throw new RequestFailure(
                    ResponseErrorCode.InvalidParams, "a message lacks its parameters");
        }
        return new Fields(object, "params");
    }

    /** What lies below this value, by way of these names. It may be absent. */
    Fields at(String... names) {
        Fields inner = this;
        for (String name : names) {
            inner = new Fields(inner.value instanceof JsonObject object ? object.get(name) : null,
                    inner.place + "." + name);
        }
        return inner;
    }

    JsonElement json() {
        return value;
    }

    boolean isPresent() {
        return !value.isJsonNull();
    }

    boolean isTrue() {
        return value.equals(new JsonPrimitive(true));
    }

    /** The elements, or none if this is no array. */
    List<Fields> elements() {
        return !value.isJsonArray() ? List.of() : value.getAsJsonArray().asList().stream()
                .map(element -> new Fields(element, place + "[]")).toList();
    }

    List<Fields> array() {
        require(value.isJsonArray(), "an array");
        return elements();
    }

    @Nullable String stringOrNull() {
        return value instanceof JsonPrimitive primitive && primitive.isString()
                ? primitive.getAsString() : null;
    }

    String string() {
        require(stringOrNull() != null, "a string");
        return value.getAsString();
    }

    int integerOr(int otherwise) {
        return isNumber() ? value.getAsInt() : otherwise;
    }

    Range range() {
        return new Range(at("start").position(), at("end").position());
    }

    private Position position() {
        require(at("line").isNumber() && at("character").isNumber(), "a position");
        return new Position(at("line").integerOr(0), at("character").integerOr(0));
    }

    private boolean isNumber() {
        return value instanceof JsonPrimitive primitive && primitive.isNumber();
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw new RequestFailure(
                    ResponseErrorCode.InvalidRequest, "`" + place + "` must be " + what);
        }
    }
}
