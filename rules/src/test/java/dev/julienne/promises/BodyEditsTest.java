package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an edit to one file costs the rest of its package, under the default rules. */
class BodyEditsTest {
    private static final String EDITED = "function area(r)\n    return 3 * r\nend\nlater() = 1\n";
    private static final String OTHER = "twice(r) = 2 * area(r) + later()\n";

    @TempDir
    Path folder;

    private boolean otherFileStaysLintedAfter(String edited) {
        Path other = folder.resolve("src/other.jl");
        FileStore store = FileStore.ofDisk().with(Map.of(
                folder.resolve("Project.toml"), SourceText.of("name = \"P\"\n"),
                folder.resolve("src/P.jl"),
                SourceText.of("module P\ninclude(\"edited.jl\")\ninclude(\"other.jl\")\nend\n"),
                folder.resolve("src/edited.jl"), SourceText.of(EDITED),
                other, SourceText.of(OTHER)));
        Basis basis = new Engine(RuleSet.load(), Settings.builder().build())
                .lint(Input.of(SourceText.of(OTHER)).withPath(other).withStore(store)).basis();
        return store.with(folder.resolve("src/edited.jl"), SourceText.of(edited)).upholds(basis);
    }

    @Test
    void anEditWithinABodyLeavesOtherFilesAlone() {
        assertTrue(otherFileStaysLintedAfter(
                EDITED.replace("return 3 * r", "factor = 3.14\n\n    return factor * r")));
    }

    @Test
    void anEditToASignatureDoesNot() {
        assertFalse(otherFileStaysLintedAfter(EDITED.replace("area(r)", "area(r, s)")));
    }
}
