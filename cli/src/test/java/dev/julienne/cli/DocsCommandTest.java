package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DocsCommandTest extends Cli {
    @BeforeEach
    void writePackage() throws IOException {
        write("Project.toml", "name = \"Oven\"\n");
        write("src/Oven.jl", """
                module Oven
                using Gas: ignite
                export bake, cool, fry, ignite, sharpen
                public roast
                \"""
                    bake(tray)

                Bake `tray`, and do not [`roast`](@ref) it.

                ```jldoctest
                julia> bake(1)
                1
                ```
                \"""
                bake(tray) = tray
                "Roast `tray`."
                roast(tray) = tray
                cool() = 1
                const fry = bake
                @deprecate broil(tray) roast(tray)
                module Tools
                export sharpen
                "$(SIGNATURES)"
                sharpen(knife) = knife
                end
                using .Tools
                end
                """);
    }

    private void writeManual(String entries) throws IOException {
        write("docs/make.jl", "using Documenter, Oven\nmakedocs(sitename = \"Oven\")\n");
        write("docs/src/index.md", "```@docs\n" + entries + "\n```\n");
    }

    @Test
    void listsWhatEachModuleLacks() throws IOException {
        writeManual("bake\nsharpen");
        assertEquals("""
                Oven: No docstring (1)
                    cool

                Oven: No signature (1)
                    roast

                Oven: No example (2)
                    roast sharpen

                Oven: Not in the manual (1)
                    roast

                Oven.Tools: No example (1)
                    sharpen

                module      public   docstring   signature     example      manual
                Oven             5  4  (80.0%)  3  (60.0%)  2  (40.0%)  3  (60.0%)
                Oven.Tools       1  1 (100.0%)  1 (100.0%)  0   (0.0%)  1 (100.0%)
                total            5  4  (80.0%)  3  (60.0%)  2  (40.0%)  3  (60.0%)
                """, run("docs", "src").exits(0).out());
    }

    @Test
    void failsUnderEachFloor() {
        run("docs", "--summary", "--fail-under", "80").exits(0).shows("There is no manual");
        run("docs", "--fail-under", "80.5").exits(1).says("is 80.0%, under 80.5%");
        run("docs", "--fail-under=80", "--fail-under=example=50%").exits(1).says("example");
        run("docs", "--fail-under", "manual=1").exits(1);
        run("docs", "--fail-under", "101").exits(2).says("from 0 to 100");
        run("docs", "--fail-under", "exmple=1").exits(2).says("did you mean `example`?");
    }

    @Test
    void givesEachNameInJson() {
        JsonObject whole = JsonParser.parseString(
                run("docs", "--output-format", "json").exits(0).out()).getAsJsonObject();
        assertEquals("{\"have\":4,\"lack\":1,\"unknown\":0,\"percent\":80.0}",
                whole.get("docstring").toString());
        JsonObject cool = whole.getAsJsonArray("modules").get(0).getAsJsonObject()
                .getAsJsonArray("names").get(1).getAsJsonObject();
        assertEquals("cool 18 false", cool.get("name").getAsString() + " " + cool.get("line")
                + " " + cool.get("docstring"));
    }

    @Test
    void saysWhatItCannotKnow() throws IOException {
        write("src/Oven.jl", """
                module Oven
                export watt
                @unit watt
                for name in names(Oven; all = true)
                    @eval export $name
                end
                end
                """);
        run("docs", "--fail-under", "100").exits(0).shows("docstring of 1 name")
                .shows("the exports that code computes in Oven");
    }

    @Test
    void refusesBadInput() throws IOException {
        run("docs", "missing").exits(2).says("missing: error: no such folder");
        write("src/Oven.jl", "module Oven\nexport bake\nbake(\n");
        run("docs").exits(2).says("Oven.jl: error: it has a syntax error");
        write("Project.toml", "[deps]\n");
        run("docs").exits(2).says("it is in no package");
    }

    @Test
    void namesThePackagesBelowAFolderThatIsInNone() throws IOException {
        write("Project.toml", "[deps]\n");
        write("Mill/Project.toml", "name = \"Mill\"\n");
        write("Mill/src/Mill.jl", "module Mill end\n");
        run("docs").exits(2).says("holds one. Name its folder: `Mill`");
        write("lib/Stove/Project.toml", "name = \"Stove\"\n");
        write("lib/Stove/src/Stove.jl", "module Stove end\n");
        run("docs").exits(2).says("holds 2. Name one of their folders: `Mill`, `lib")
                .says("Stove`");
        run("docs", "lib/Stove").exits(0);
    }

    @Test
    void aCachedFindingFollowsThePages() throws IOException {
        writeManual("bake");
        run("lint", "--select", "doc-reference").exits(1).shows("block includes `roast`");
        write("docs/src/more.md", "```@docs\nOven.roast\n```\n");
        run("lint", "--select", "doc-reference").exits(0);
    }
}
