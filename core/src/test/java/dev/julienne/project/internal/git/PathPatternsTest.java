package dev.julienne.project.internal.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathPatternsTest {
    private static final Path BASE = Path.of("base").toAbsolutePath();

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "a.jl | a.jl | true", "a.jl | x/y/a.jl | true", "a.jl | ba.jl | false",
        "/a.jl | x/a.jl | false", "./a.jl | a.jl | true", "./a.jl | x/a.jl | false",
        "x/a.jl | y/x/a.jl | false", "x/*.jl | x/a.jl | true", "x/*.jl | x/y/a.jl | false",
        "x/ | y/x/a.jl | true", "a.jl/ | a.jl | false", "x/** | x/y/a.jl | true",
        "x/** | x | false", "x/**/a.jl | x/a.jl | true", "x/**/a.jl | x/y/z/a.jl | true",
        "**/y/a.jl | x/y/y/a.jl | true", "** | a.jl | true", "/ | a.jl | false",
        "?.jl | a.jl | true", "?.jl | ab.jl | false", "[a-c].jl | b.jl | true",
        "[!a-c].jl | b.jl | false", "[]].jl | ].jl | true", "[a.jl | a.jl | false",
        "[[:digit:]]* | 1.jl | true", "\\[a].jl | [a].jl | true", "*b*c | abxbc | true",
    })
    void patternsAreReadAsGitReadsThem(String pattern, String file, boolean covered) {
        assertEquals(covered, PathPatterns.of(List.of(pattern)).covers(BASE, BASE.resolve(file)));
    }

    @Test
    void theLastMatchDecidesButNotBelowAMatchedFolder() {
        PathPatterns patterns = PathPatterns.of(List.of("*.jl", "gen/", "!keep.jl"));
        assertTrue(patterns.covers(BASE, BASE.resolve("a.jl")));
        assertFalse(patterns.covers(BASE, BASE.resolve("keep.jl")));
        assertTrue(patterns.covers(BASE, BASE.resolve("gen/keep.jl")));
    }

    @Test
    void anIgnoreFileMayHaveAMarkCommentsAndBlanks() {
        PathPatterns patterns =
                PathPatterns.ofGitignore("\ufeffa.jl  \r\n#b.jl\n\n\\#c.jl\n \n", false);
        assertTrue(patterns.covers(BASE, BASE.resolve("a.jl")));
        assertFalse(patterns.covers(BASE, BASE.resolve("#b.jl")));
        assertTrue(patterns.covers(BASE, BASE.resolve("#c.jl")));
    }

    @Test
    void manyStarsDoNotExplode() {
        PathPatterns patterns = PathPatterns.of(List.of("**/".repeat(40) + "*a".repeat(40) + "b"));
        assertFalse(patterns.covers(BASE, BASE.resolve("a/".repeat(40) + "a".repeat(200))));
    }
}
