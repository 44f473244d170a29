package dev.julienne.spotless;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.diffplug.spotless.FormatterStep;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spotless takes files to be up to date for as long as the step equals the one before. */
class JulienneStepTest {
    @TempDir
    Path folder;

    @Test
    void theStepIsTheSameInAnotherCheckout() throws IOException {
        assertEquals(step(checkout("here")), step(checkout("over/there")));
        Path edited = checkout("edited");
        Files.writeString(edited.resolve("julienne.toml"), "line-length = 70\n");
        assertNotEquals(step(checkout("here")), step(edited));
    }

    @Test
    void aDeletedIncludeChangesTheStepButAHarmlessEditDoesNot() throws IOException {
        Path root = checkout("here");
        FormatterStep before = step(root);
        Files.writeString(root.resolve("shared/b.jl"), "y = 2\n");
        assertEquals(before, step(root));
        Files.delete(root.resolve("shared/b.jl"));
        assertNotEquals(before, step(root));
    }

    @Test
    void theStepWorksAfterItWasStored() throws Exception {
        Path root = checkout("here");
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
            out.writeObject(step(root));
        }
        FormatterStep back = (FormatterStep) new ObjectInputStream(
                new ByteArrayInputStream(stored.toByteArray())).readObject();
        assertEquals("x = 1\n", back.format("x=1\n", root.resolve("module/a.jl").toFile()));
    }

    @Test
    void anotherLanguagePassesUnchanged() throws Exception {
        Path root = checkout("here");
        File file = root.resolve("module/a.yml").toFile();
        assertEquals("a: 1\n", step(root).format("a: 1\n", file));
        assertEquals(List.of(), step(root).lint("a: x == nothing\n", file));
    }

    @Test
    void onlyWhatWouldFailLintIsALint() throws Exception {
        Path root = checkout("here");
        File file = root.resolve("module/a.jl").toFile();
        String code = "f(x) = x == nothing\ng(x) = x == nothing\n";
        assertEquals(2, step(root).lint(code, file).size());
        Files.writeString(root.resolve("julienne-baseline.txt"),
                "julienne-baseline 1\nmodule/a.jl\tnothing-comparison\tf\tx\t00000000\nend\n");
        assertEquals(1, step(root).lint(code, file).size());
        Files.writeString(root.resolve("julienne.toml"), "[lint]\nfail-on = 'error'\n");
        assertEquals(List.of(), step(root).lint(code, file));
    }

    private Path checkout(String name) throws IOException {
        Path root = folder.resolve(name);
        for (String inner : List.of(".git", "module", "shared")) {
            Files.createDirectories(root.resolve(inner));
        }
        Files.writeString(root.resolve("julienne.toml"), "line-length = 80\n");
        Files.writeString(root.resolve("module/a.jl"), "include(\"../shared/b.jl\")\n");
        Files.writeString(root.resolve("shared/b.jl"), "y = 1\n");
        return root;
    }

    /** The state is lazy, and asking for the hash settles it. */
    private static FormatterStep step(Path root) {
        FormatterStep step = JulienneStep.in(root.resolve("module")).lint(true).create();
        assertEquals(step.hashCode(), step.hashCode());
        return step;
    }
}
