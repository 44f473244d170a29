package dev.julienne.playground;

import com.google.gson.stream.JsonReader;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the page asks. {@code page/src/protocol.ts} has its JSON form. */
final class Request {
    String task = "";
    String code = "";
    /** For the task {@code fix}: the place of a finding among those of {@code lint}. */
    int finding;
    final Settings.Builder settings = Settings.builder();

    Request(String json) throws IOException {
        JsonReader in = new JsonReader(new StringReader(json));
        in.beginObject();
        while (in.hasNext()) {
            String key = in.nextName();
            switch (key) {
                case "task" -> task = in.nextString();
                case "code" -> code = in.nextString();
                case "finding" -> finding = in.nextInt();
                case "style" ->
                        settings.style(Style.valueOf(in.nextString().toUpperCase(Locale.ROOT)));
                case "lineLength" -> settings.lineLength(in.nextInt());
                case "extendSelect" -> settings.extendSelect(strings(in));
                case "ignore" -> settings.ignore(strings(in));
                default -> throw new IllegalArgumentException("unknown key: " + key);
            }
        }
    }

    private static List<String> strings(JsonReader in) throws IOException {
        List<String> strings = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
            strings.add(in.nextString());
        }
        in.endArray();
        return strings;
    }
}
