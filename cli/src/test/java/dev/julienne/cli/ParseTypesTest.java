package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ParseTypesTest extends Cli {
    @Test
    void theScopesShowTypesThatAnotherFileDeclares() throws IOException {
        write("Project.toml", "name = \"Bakery\"\n");
        write("src/Bakery.jl",
                "module Bakery\nstruct Oven\n    celsius::Int\nend\ninclude(\"heat.jl\")\nend\n");
        write("src/heat.jl", "function heat(oven::Oven)\n    degrees = oven.celsius\nend\n");
        String listing = run("parse", "--to", "scopes", "src/heat.jl").exits(0).out();
        assertTrue(listing.contains("oven::Oven: argument"), listing);
        assertTrue(listing.contains("degrees::Int: local"), listing);
    }
}
