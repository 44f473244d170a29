package dev.julienne.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.project.internal.git.PathPatterns;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class JuliaFormatterFileTest {
    private static final Path ROOT = Path.of("package").toAbsolutePath();
    private static final List<String> FILES = List.of("a.jl", "src/x_gen.jl", "src/x_/y/z.jl",
            "test/b.jl", "test/a/b.jl", "lib/mytest/c.jl", "lib/test/c.md");

    private static List<String> ignoredBy(String pattern) {
        PathPatterns excludes = PathPatterns.of(JuliaFormatterFile.asExcludes(pattern));
        return FILES.stream().filter(file -> excludes.covers(ROOT, ROOT.resolve(file))).toList();
    }

    @Test
    void aPatternMatchesTheEndOfThePath() {
        assertEquals(List.of("src/x_gen.jl"), ignoredBy("_gen.jl"));
        assertEquals(List.of("test/b.jl", "test/a/b.jl", "lib/test/c.md"), ignoredBy("/test"));
        assertEquals(List.of("test/b.jl", "test/a/b.jl"), ignoredBy("./test"));
        assertEquals(List.of("test/b.jl", "test/a/b.jl"), ignoredBy("**/[b*].jl"));
        assertEquals(FILES, ignoredBy(""));
        assertEquals(FILES, ignoredBy("*"));
        assertEquals(List.of(), ignoredBy("!a.jl"));
    }

    @Test
    void aStarCrossesSlashes() {
        assertEquals(List.of("test/b.jl", "test/a/b.jl", "lib/mytest/c.jl"),
                ignoredBy("test/*.jl"));
        assertEquals(List.of("src/x_gen.jl", "src/x_/y/z.jl"), ignoredBy("x_*.jl"));
        assertEquals(List.of("src/x_/y/z.jl"), ignoredBy("src/*/z.jl"));
        assertEquals(List.of("lib/mytest/c.jl", "lib/test/c.md"), ignoredBy("li*"));
    }

    @Test
    void manyStarsMakeFewPatterns() {
        assertEquals(64, JuliaFormatterFile.asExcludes("a*".repeat(100) + "b").size());
    }
}
