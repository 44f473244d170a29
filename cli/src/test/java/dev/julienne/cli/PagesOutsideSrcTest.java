package dev.julienne.cli;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PagesOutsideSrcTest extends Cli {
    @Test
    void aFolderIsLintedOnceMakedocsNamesItAsItsSource() throws IOException {
        write("docs/make.jl", "using Documenter\nmakedocs()\n");
        write("docs/manual/index.md", "# Title\n\nSee [this](gone.md).\n");
        write("Project.toml", "name = \"A\"\n");
        write("src/A.jl", "module A\nend\n");
        run("lint", "docs/manual/index.md").exits(0);
        write("docs/make.jl", "using Documenter\nmakedocs(source = \"manual\")\n");
        run("lint", "docs/manual/index.md").exits(1).shows("[doc-reference]");
        run("lint").exits(1).shows("index.md:3:");
    }
}
