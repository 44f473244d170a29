package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Formats each {@code testdata/layout/KIND/NAME.jl}. {@code NAME.default.jl} holds the result if it
 * differs from the input, and {@code NAME.runic.jl} the runic style's if that differs again.
 */
class GoldenTest {
    private static final Path SAMPLES = Path.of("../testdata/layout");

    @TestFactory
    List<DynamicTest> eachSample() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            return files.filter(file -> file.getFileName().toString().matches("[^.]+\\.jl"))
                    .sorted()
                    .map(file -> dynamicTest(SAMPLES.relativize(file).toString(), () -> run(file)))
                    .toList();
        }
    }

    private static void run(Path file) throws IOException {
        String input = Files.readString(file);
        String inDefault = answer(file, "default", input);
        assertEquals(inDefault, format(input, Style.DEFAULT));
        assertEquals(crlf(inDefault), format(crlf(input), Style.DEFAULT));

        String inRunic = answer(file, "runic", inDefault);
        assertEquals(inRunic, format(input, Style.RUNIC));
        assertEquals(inRunic, format(crlf(input), Style.RUNIC).replace("\r\n", "\n"));

        format(input, Style.DOCSTRINGS);
        for (Style style : List.of(Style.BLUE, Style.JULIAFORMATTER)) {
            String result = format(input, style);
            assertEquals(crlf(result), format(crlf(input), style));
        }
    }

    /** Also asserts that a second run changes nothing. */
    private static String format(String source, Style style) {
        Settings settings = Settings.builder().style(style).build();
        return Promises.assertFormatsSafely(SourceText.of(source), settings).toString();
    }

    private static String answer(Path input, String style, String otherwise) throws IOException {
        Path file = Path.of(input.toString().replaceFirst("jl$", style + ".jl"));
        return Files.exists(file) ? Files.readString(file) : otherwise;
    }

    private static String crlf(String text) {
        return text.replace("\n", "\r\n");
    }
}
