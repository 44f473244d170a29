package dev.julienne.text.internal.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TomlReaderTest {
    @Test
    void everydayTomlNeedsNoLibraryAndGetsTheSamePlaces() throws Exception {
        String text = """
                # settings
                line-length = 100 # wide\r
                exclude = [
                    "build/", # made
                    'a b',
                ]
                [format]
                  wrap=false
                [lint]
                apps = {}
                severity.all = "error"
                [lint.per-path-ignores]
                "test/*" = []
                """;
        assertEquals(FullToml.read(text), TomlReader.readPlain(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "format.\"wr\\u0061p\" = true", "[\"format\"]\n\"wr\\u0061p\" = true"})
    void otherSpellingsGoToTheLibrary(String text) throws Exception {
        assertNull(TomlReader.readPlain(text));
        TomlEntry last = TomlReader.read(text).get(1);
        assertEquals(List.of("format", "wrap"), last.key());
        assertEquals(true, last.value());
    }

    @Test
    void anErrorHasItsLine() {
        assertEquals(3, assertThrows(TomlException.class,
                () -> TomlReader.read("a = 1\n\na = 2\n")).line());
    }

    @Test
    void deepNestingIsAnError() {
        assertThrows(TomlException.class, () -> TomlReader.read("a = " + "[".repeat(50_000)));
    }

    @Test
    void whateverTheShortcutAcceptsTheLibraryReadsAlike() throws Exception {
        String[] lines = {"a = 1", "b = true", "c = \"x\"", "'a' = 'y'", "d = [1, \"z\",]", "[a]",
            "[a.b]", "[ e . 'f' ]", "[e]", "f = [\n'#' # c\n]", "# c", "",
            "a = {b = 1, c = 'x'}", "e = { f = true }",
            "a.b = 2", "a.c.d = 3", "e.f = 4", "b = {}"};
        String noise = " \t\r\n\"'[]{}.,=#\\-_01a\0\177";
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(4); i >= 0; i--) {
                text.append(lines[random.nextInt(lines.length)]).append('\n');
            }
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(2),
                    String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            List<TomlEntry> plain = TomlReader.readPlain(text.toString());
            if (plain != null) {
                accepted++;
                assertEquals(meaning(FullToml.read(text.toString())), meaning(plain), "" + text);
            }
        }
        assertTrue(accepted > 500, "accepted " + accepted);
    }

    private static List<String> meaning(List<TomlEntry> entries) {
        return entries.stream()
                .map(entry -> entry.key() + "@" + entry.line() + "="
                        + (entry.value() instanceof TomlEntry.Elements array
                                ? meaning(array.entries()) : entry.value()))
                .sorted().toList();
    }
}
