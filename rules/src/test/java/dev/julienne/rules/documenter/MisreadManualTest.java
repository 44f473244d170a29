package dev.julienne.rules.documenter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadManualTest {
    private static final Path ROOT = Path.of("/julienne-test").toAbsolutePath();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f() = 1                                   | 4 | 4 | ERROR
            f() = 1                                   | 5 | 5 | WARNING
            macro m(f) :(include($f)) end; @m "a.jl"  | 4 | 0 | ERROR
            """)
    void manyUndefinedEntriesAreOnlyWarnings(String body, int entries, int found, Severity level) {
        StringBuilder page = new StringBuilder("```@docs\n");
        for (int i = 0; i < entries; i++) {
            page.append("loaf").append(i).append('\n');
        }
        Path path = ROOT.resolve("docs/src/index.md");
        SourceText text = SourceText.of(page + "```\n");
        FileStore store = FileStore.ofDisk(Map.of()).with(Map.of(path, text,
                ROOT.resolve("Project.toml"), SourceText.of("name = \"P\"\n"),
                ROOT.resolve("src/P.jl"), SourceText.of("module P\n" + body + "\nend\n"),
                ROOT.resolve("docs/Project.toml"), SourceText.of("[compat]\nDocumenter = \"1\"\n"),
                ROOT.resolve("docs/make.jl"), SourceText.of("using Documenter, P\nmakedocs()\n")));
        Engine engine = new Engine(RuleSet.of(new DocPageEntry()), Settings.defaults());
        assertEquals(Collections.nCopies(found, level),
                engine.lint(Input.of(text).withPath(path).withStore(store)).diagnostics().stream()
                        .map(Diagnostic::severity).toList());
    }
}
