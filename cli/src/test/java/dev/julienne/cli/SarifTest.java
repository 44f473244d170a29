package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every document here is validated against the OASIS schema, which a test dependency holds. */
class SarifTest extends Cli {
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(SarifTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

    private JsonNode sarif(String... command) throws IOException {
        List<String> words = new ArrayList<>(List.of(command));
        words.add("--output-format=sarif");
        JsonNode log = new ObjectMapper().readTree(run(words.toArray(new String[0])).bytes());
        assertEquals(Set.of(), SCHEMA.validate(log));
        return log.at("/runs/0");
    }

    @Test
    void theSchemaCanFail() throws IOException {
        assertFalse(SCHEMA.validate(new ObjectMapper().readTree("{\"runs\":[{}]}")).isEmpty());
    }

    @Test
    void resultsAndErrorsAreOneDocument() throws IOException {
        write("a b.jl", WORDY);
        write("b.jl", TIDY);
        write("c.jl", WORDY + BROKEN);
        JsonNode run = sarif("lint", "--select", "doc-imperative", ".", "no.jl");
        assertEquals(3, run.get("results").size());
        assertEquals("a%20b.jl",
                run.at("/results/0/locations/0/physicalLocation/artifactLocation/uri").asText());
        assertFalse(run.at("/invocations/0/executionSuccessful").asBoolean(true));
        assertEquals(0, sarif("lint", "b.jl").get("results").size());
        for (JsonNode rule : run.at("/tool/driver/rules")) {
            assertFalse(rule.at("/fullDescription/text").asText().isEmpty(), rule.toString());
        }
    }

    @Test
    void bracesAreNoPlaceholders() throws IOException {
        write("a.jl", "include(\"{0}.jl\")\n");
        assertTrue(sarif("lint").at("/results/0/message/text").asText().contains("`{{0}}.jl`"));
    }

    @Test
    void aFixGivesWhatTheCommandWouldWrite() throws IOException {
        String source = "α = 1\r\n𝐱=α; y = 𝐱 != nothing\r\nz  = 2";
        write("a.jl", source);
        String fixed = applied(source, sarif("lint", "--select", "nothing-comparison"));
        run("lint", "--select", "nothing-comparison", "--fix", "--unsafe-fixes").exits(0);
        assertEquals(read("a.jl"), fixed);
        String formatted = applied(fixed, sarif("fmt", "--check"));
        run("fmt").exits(0);
        assertEquals(read("a.jl"), formatted);
    }

    private static String applied(String source, JsonNode run) {
        JsonNode replacements = run.at("/results/0/fixes/0/artifactChanges/0/replacements");
        StringBuilder text = new StringBuilder(source);
        for (int i = replacements.size() - 1; i >= 0; i--) {
            JsonNode region = replacements.get(i).get("deletedRegion");
            text.replace(index(source, region, "start"), index(source, region, "end"),
                    replacements.get(i).at("/insertedContent/text").asText());
        }
        return text.toString();
    }

    private static int index(String source, JsonNode region, String side) {
        int lineStart = 0;
        for (int line = region.get(side + "Line").asInt(); line > 1; line--) {
            lineStart = source.indexOf('\n', lineStart) + 1;
        }
        return source.offsetByCodePoints(lineStart, region.get(side + "Column").asInt() - 1);
    }
}
