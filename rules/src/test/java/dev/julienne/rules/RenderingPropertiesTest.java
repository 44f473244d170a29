package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Grade;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the marks, no rule throws, every fix passes the gate, and the fixes settle. */
class RenderingPropertiesTest {
    private static final int TEXTS = Integer.getInteger("julienne.texts", 400);
    private static final List<String> STARTS = List.of("", "", "", "", " ", "  ", "    ", "\t",
            "- ", "  - ", "1. ", "2. ", "> ", "!!! note", "!!! Note ", "| ", "|-|-|", "```",
            "```julia", "```@example", "# ", "# Arguments", "[^1]: ", "-`x`", "This ", "Given ");
    private static final List<String> PIECES = List.of("the ", "tray ", "is ", "Bake ", "returns ",
            "and ", "it ", ", ", ". ", ":", "max_heat ", "2*a ", "_", "**", "`", "``", "```",
            "`x`", "[", "]", "(", ")", "(@ref)", "[`x`]", "[^1]", "@ref", " | ", "f(x)", "x = 1",
            "https://a.org/b_c_d ", "\\$5 ", "\\\\", "$(X)", "𝔽é ");

    private final Engine engine = new Engine(RuleSet.load(),
            Settings.builder().select(List.of("rendering", "conventions")).build());

    @ParameterizedTest
    @CsvSource({"docs/src/page.md, ''", "code.jl, ''", "code.jl, '    '"})
    void fixesSettle(Path path, String margin) {
        Random random = new Random(1);
        for (int i = 0; i < TEXTS; i++) {
            String body = markdown(random, margin);
            String text = path.toString().endsWith(".md") ? body
                    : margin + "\"\"\"\n" + body + margin + "\"\"\"\n" + margin + "f(x) = x\n";
            SourceText fixed = fix(SourceText.of(text), path, text);
            assertEquals(fixed, fix(fixed, path, text), text);
        }
    }

    private SourceText fix(SourceText source, Path path, String original) {
        Result result = engine.fix(Input.of(source).withPath(path), Grade.WORDING);
        assertEquals(List.of(), result.failures(), original);
        return result.text();
    }

    private static String markdown(Random random, String margin) {
        StringBuilder text = new StringBuilder();
        for (int lines = 1 + random.nextInt(7); lines > 0; lines--) {
            text.append(margin).append(STARTS.get(random.nextInt(STARTS.size())));
            for (int pieces = random.nextInt(6); pieces > 0; pieces--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            text.append(random.nextInt(4) == 0 ? "\n\n" : "\n");
        }
        return text.toString();
    }
}
