package dev.julienne.cli;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TemplateCoverageTest extends Cli {
    @Test
    void aTemplateGivesEachFunctionItsSignature() throws IOException {
        write("Project.toml", "name = \"Oven\"\n");
        String source = """
                module Oven
                using DocStringExtensions
                @template %s = "$(SIGNATURES) $(DOCSTRING)"
                export bake
                "Bake `tray`."
                bake(tray) = tray
                end
                """;
        write("src/Oven.jl", source.formatted("METHODS"));
        run("docs", "--fail-under", "signature=100", "src").exits(0);
        write("src/Oven.jl", source.formatted("TYPES"));
        run("docs", "--fail-under", "signature=100", "src").exits(1);
    }
}
