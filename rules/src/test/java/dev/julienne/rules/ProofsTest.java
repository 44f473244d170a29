package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Only a proof is an error. The head of the file of cases tells its format. */
class ProofsTest {
    private static final Path CASES = Path.of("../testdata/severities/proofs.txt");
    private static final Path ROOT = Path.of("/julienne-test/Demo").toAbsolutePath();
    private static final String PROJECT = """
            name = "Demo"
            [deps]
            Other = "21111111-1111-1111-1111-111111111111"
            """;
    private static final Engine ENGINE = new Engine(RuleSet.load(), Settings.builder()
            .select(List.of("doc-page-entry", "doc-reference", "duplicate-argument",
                    "endless-recursion", "load-error", "missing-include", "overwritten-method",
                    "undeclared-dependency", "undefined-export", "undefined-name",
                    "unknown-field", "used-before-assignment", "wrong-arguments", "wrong-type",
                    "wrong-type-parameters"))
            .build());

    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        String[] parts = Files.readString(CASES).split("\n== ", -1);
        for (int i = 1; i < parts.length; i++) {
            String[] titleAndText = parts[i].split("\n", 2);
            cases.add(arguments(titleAndText[0], titleAndText[1]));
        }
        return cases;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void severitiesAreAsMarked(String title, String text) {
        Map<Path, SourceText> files = new HashMap<>();
        Set<String> expected = new TreeSet<>();
        String[] parts = text.split("(?m)^# file: ", -1);
        add("Project.toml", PROJECT, files, expected);
        add(".git", "", files, expected);
        add("src/Demo.jl", "module Demo\n" + parts[0] + "end\n", files, expected);
        for (int i = 1; i < parts.length; i++) {
            String[] nameAndText = parts[i].split("\n", 2);
            add(nameAndText[0], nameAndText[1], files, expected);
        }
        FileStore store = FileStore.ofDisk(Map.of()).with(files);
        Set<String> found = new TreeSet<>();
        files.forEach((path, source) -> {
            if (path.toString().endsWith(".jl") || path.toString().endsWith(".md")) {
                for (Diagnostic it : ENGINE.lint(Input.of(source).withPath(path).withStore(store))
                        .diagnostics()) {
                    found.add(path + ":" + source.lineOf(it.start()) + " "
                            + it.severity().name().toLowerCase(Locale.ROOT));
                }
            }
        });
        assertEquals(expected, found, title);
    }

    private static void add(
            String name, String text, Map<Path, SourceText> files, Set<String> expected) {
        Path path = ROOT.resolve(name);
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            for (String severity : List.of("error", "warning")) {
                if (lines[i].endsWith(" # " + severity)) {
                    expected.add(path + ":" + (i + 1) + " " + severity);
                    lines[i] = lines[i].replace(" # " + severity, "");
                }
            }
        }
        files.put(path, SourceText.of(String.join("\n", lines)));
    }
}
