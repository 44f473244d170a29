package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.layout.LayoutSwitch;
import dev.julienne.project.Project;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code docs/switches.md} to the presets, and runs its examples under their settings. */
class SwitchesPageTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "(?s)```toml\n([^`]*)```\n\n```julia\n([^`]*)```\n\nbecomes\n\n```julia\n([^`]*)```");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachExample() throws IOException {
        return EXAMPLE.matcher(page()).results().map(found -> dynamicTest(found.group(1), () -> {
            Files.writeString(folder.resolve("julienne.toml"), "[format]\n" + found.group(1));
            Path file = folder.resolve("a.jl");
            Settings settings = Project.builder().build().configurationFor(file).settingsFor(file);
            assertEquals(found.group(3), Promises
                    .assertFormatsSafely(SourceText.of(found.group(2)), settings).toString());
        }));
    }

    @Test
    void eachSwitchHasItsPresetsAndAnExample() throws IOException {
        String page = page();
        List<String> examples = EXAMPLE.matcher(page).results().map(e -> e.group(1)).toList();
        for (LayoutSwitch which : LayoutSwitch.values()) {
            StringBuilder row = new StringBuilder("| `" + which.key() + "` |");
            for (Style style : List.of(Style.DEFAULT, Style.BLUE, Style.JULIAFORMATTER)) {
                String value = Settings.builder().style(style).build().layoutSwitch(which);
                row.append(which.isBoolean() ? " `" + value + "` |" : " `\"" + value + "\"` |");
            }
            assertTrue(page.contains(row), row.toString());
            assertTrue(examples.stream().anyMatch(e -> e.contains(which.key() + " = ")),
                    which.key());
        }
    }

    private static String page() throws IOException {
        return Files.readString(Path.of("../docs/switches.md")).replace("\r\n", "\n");
    }
}
