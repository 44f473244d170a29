package dev.julienne.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Each parameter has an execution of its own in the sample's first build. */
class ParametersIT {
    private final Sample sample = new Sample("parameters");

    @Test
    void patternsChooseTheFiles() throws IOException {
        assertEquals("x = 1\n", sample.read("src/taken.jl"));
        assertEquals("```julia\nx = 1\n```\n", sample.read("docs/guide.md"));
        sample.assertUntouched("src/table_generated.jl");
    }

    @Test
    void patternsThatMatchNothingAreAWarning() throws IOException {
        sample.build(1).under("(mistyped)")
                .has("[WARNING] No Julia files match the includes [scr/].");
    }

    @Test
    void styleLineLengthAndConfigFileShapeTheOutput() throws IOException {
        assertEquals("function f(x)\n    return x\nend\n", sample.read("style.jl"));
        assertEquals("combine(\n    first_value,\n    second_value,\n)\n", sample.read("long.jl"));
        assertEquals("if a\n  b\nend\n", sample.read("indent.jl"));
    }

    @Test
    void skippingAndCheckingWriteNothing() throws IOException {
        sample.build(1).under("(skip)").has("Julienne is skipped.");
        sample.assertUntouched("untouched.jl");
    }

    @Test
    void toleratedFailuresAreWarnings() throws IOException {
        sample.build(1).under("(tolerant)").has("[WARNING] broken.jl:1:2: error: ")
                .has("Run `mvn julienne:format@tolerant`.").lacks("[ERROR]");
    }

    @Test
    void rulesAreSelectedAddedAndIgnored() throws IOException {
        sample.build(1).under("(select)").has("[doc-period]").has("1 finding.");
        sample.build(1).under("(extend-and-ignore)").has("[doc-period]").has("[comment-space]")
                .lacks("[doc-imperative]");
    }

    @Test
    void levelsChooseWhatIsShownAndWhatFails() throws IOException {
        sample.build(1).under("(levels)").has("severity hides 1 finding.").lacks("[doc-period]");
    }

    @Test
    void aBaselineHidesWhatItRecordsAlsoInANotebook() throws IOException {
        sample.build(1).under("(baseline)").has("The baseline hides 1 finding.")
                .has("cells.ipynb:cell 2:1:3: warning: ").lacks("cell 1");
    }

    @Test
    void aRuleJarAmongTheDependenciesFindsAndFixes() throws IOException {
        sample.build(1).under("(extend-and-ignore)").has("[leftover-show]");
        assertEquals("total = a + b\n", sample.read("shown.jl"));
    }

    @Test
    void propertiesAndProfilesAreRepeatedInTheMendingCommand() throws IOException {
        sample.build(2).has("+++ b/untouched.jl").lacks("broken.jl").lacks("table_generated.jl")
                .has("`mvn julienne:format -P runic -Djulienne.includes='*.jl'"
                        + " -Djulienne.excludes='b*.jl'`");
    }

    @Test
    void badInputFailsWithItsPlaceAndNoStackTrace() throws IOException {
        sample.build(3).has("[ERROR] broken.jl:1:2: error: ").lacks("\tat ");
        sample.assertUntouched("broken.jl");
        sample.build(4).has("config/misspelt.toml:1:1: error: unknown key `line-lenght`")
                .lacks("\tat ");
    }
}
