package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.julienne.text.internal.toml.TomlEntry;
import dev.julienne.text.internal.toml.TomlReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The extension's tests put the schema to a real validator; these need no Node.js. */
class SchemaTest extends Cli {
    private JsonObject schema() {
        return JsonParser.parseString(run("config", "--schema").exits(0).out()).getAsJsonObject();
    }

    @Test
    void hasEveryKeyThatConfigPrintsOrTheManualSets() throws Exception {
        List<String> samples = new ArrayList<>(List.of(run("config").exits(0).out()));
        Pattern.compile("```toml\r?\n([^`]*)```")
                .matcher(Files.readString(Path.of("../docs/configuration.md"))).results()
                .forEach(found -> samples.add(found.group(1)));
        JsonObject schema = schema();
        for (String sample : samples) {
            write("julienne.toml", sample);
            if (run("config").status() == 0) {
                for (TomlEntry entry : TomlReader.read(sample)) {
                    assertTrue(allows(schema, entry.key()), "the schema lacks " + entry.key());
                }
            }
        }
        assertFalse(allows(schema, List.of("format", "line-length")));
    }

    private static boolean allows(JsonObject table, List<String> key) {
        if (key.isEmpty()) {
            return true;
        }
        JsonObject named = table.getAsJsonObject("properties");
        JsonElement inner = named != null && named.has(key.get(0))
                ? named.get(key.get(0)) : table.get("additionalProperties");
        return inner instanceof JsonObject object && allows(object, key.subList(1, key.size()));
    }

    @Test
    void namesEveryRule() {
        String names = schema().get("definitions").toString();
        for (String line : run("rules", "--output-format=json").exits(0).lines()) {
            String id = JsonParser.parseString(line).getAsJsonObject().get("rule").toString();
            assertTrue(names.contains("{\"const\":" + id), id);
        }
    }

    @Test
    void doesNotDependOnTheConfiguration() throws Exception {
        JsonObject plain = schema();
        write("julienne.toml", "broken");
        assertEquals(plain, schema());
        run("config", "--schema", ".").exits(2).says("`--schema` takes no path");
    }
}
