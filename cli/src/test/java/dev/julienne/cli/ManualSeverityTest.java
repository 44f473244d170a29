package dev.julienne.cli;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only what fails the build of a manual is an error. */
class ManualSeverityTest extends Cli {
    private static final String RULES = "doc-reference,doc-page-entry";

    @BeforeEach
    void writePackage() throws IOException {
        write("Project.toml", "name = \"Oven\"\n");
        write("src/Oven.jl", """
                module Oven
                "Bake, and do not [`roast`](@ref)."
                bake() = 1
                cool() = 1
                end
                """);
        write("docs/src/index.md", "[No header](@ref)\n\n```@docs\nOven.chill\n```\n");
        write("docs/Project.toml",
                "[deps]\nDocumenter = \"e30172f5-a6a5-5a46-863b-614d45cd2de4\"\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"sitename = 1 | warning", "pagesonly = false | error"})
    void anErrorNeedsASignOfDocumenter1(String option, String severity) throws IOException {
        write("docs/Project.toml", "[deps]\n");
        write("docs/make.jl", "using Documenter, Oven\nmakedocs(" + option + ")\n");
        write("docs/src/more.md", "[Plan](../plan.pdf)\n");
        run("lint", "--select", RULES, "--output-format", "concise")
                .shows("index.md:1:2: " + severity).shows("index.md:4:1: " + severity)
                .shows(severity + ": `../plan.pdf` is outside");
    }

    @Test
    void anEntryWithoutADocstringIsAWarning() throws IOException {
        write("docs/src/index.md", "```@docs\nOven.cool\n```\n");
        write("docs/make.jl", "using Documenter, Oven\nmakedocs()\n");
        run("lint", "--select", RULES, "--output-format", "concise").exits(1)
                .shows("index.md:2:1: warning: `Oven.cool` has no docstring");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            warnonly = false                          | error   | error
            warnonly = true                           | warning | warning
            warnonly = :cross_references              | warning | error
            warnonly = [:missing_docs, :docs_block]   | error   | warning
            warnonly = Documenter.except(:docs_block) | warning | error
            warnonly = !haskey(ENV, "CI")             | warning | warning
            """)
    void whatWarnonlyCoversIsAWarning(String option, String link, String entry) throws IOException {
        write("docs/make.jl", "using Documenter, Oven\nmakedocs(" + option + ")\n");
        run("lint", "--select", RULES, "--output-format", "concise").exits(1)
                .shows("index.md:1:2: " + link).shows("index.md:4:1: " + entry);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"~0.27 | warning", "0.27, 1 | error"})
    void anOldDocumenterOnlyWarns(String versions, String severity) throws IOException {
        write("docs/make.jl", "using Documenter, Oven\nmakedocs()\n");
        write("docs/Project.toml", "[compat]\nDocumenter = \"" + versions + "\"\n");
        run("lint", "--select", RULES, "--output-format", "concise")
                .shows("index.md:1:2: " + severity);
    }

    @Test
    void aDeadLinkThatNoPageShowsIsAWarning() throws IOException {
        write("docs/make.jl", "using Documenter, Oven\nmakedocs()\n");
        run("lint", "--select", RULES, "--output-format", "concise").shows("Oven.jl:2:21: warning");
        write("docs/src/index.md", "```@docs\nOven.bake\n```\n");
        run("lint", "--select", RULES, "--output-format", "concise").shows("Oven.jl:2:21: error");
    }
}
