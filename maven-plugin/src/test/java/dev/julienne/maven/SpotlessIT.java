package dev.julienne.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The step in the stock Spotless plugin. */
class SpotlessIT {
    private final Sample plain = new Sample("spotless");
    private final Sample options = new Sample("spotless-options");

    @Test
    void checkFailsUntilApplyHasFormatted() throws IOException {
        plain.build(1).has("format violations").has("code.jl").lacks("excluded.jl");
        assertEquals("if a == nothing\n    α\nend\n", plain.read("src/code.jl"));
        plain.assertUntouched("src/excluded.jl");
    }

    @Test
    void lintsAreOffByDefault() throws IOException {
        plain.build(2).has("BUILD SUCCESS").lacks("nothing-comparison");
    }

    @Test
    void editingTheConfigurationResetsTheCache() throws IOException {
        plain.build(3).has("2 were skipped because caching");
        plain.build(4).has("0 were skipped because caching").has("format violations");
    }

    @Test
    void aDeletedIncludeIsNoticedInAFileThatWasUpToDate() throws IOException {
        Sample sample = new Sample("spotless-include");
        sample.build(2).has("2 were skipped because caching");
        sample.build(3).has("main.jl:L1 julienne(missing-include)");
    }

    @Test
    void theOptionsShapeTheOutput() throws IOException {
        assertEquals("""
                function f(x)
                  return x
                end
                combine(
                  first_value,
                  second_value,
                )
                """, options.read("code.jl"));
    }

    @Test
    void findingsAndSyntaxErrorsAreLintsOnTheirLines() throws IOException {
        options.build(1).has("finding.jl:L2 julienne(nothing-comparison)")
                .has("broken.jl:L2 julienne(error)").lacks("\tat ");
        options.assertUntouched("broken.jl");
    }
}
