package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LintFollowsStyleTest extends Cli {
    private static final String LONG = MESSY.replace("`x`.", "`x`" + ", and more".repeat(12) + ".");

    @ParameterizedTest
    @ValueSource(strings = {"style = 'runic'", "docstring-layout = false"})
    void aLayoutThatFmtLeavesIsNoFindingUnlessItIsNamed(String setting) throws IOException {
        write("a.jl", LONG);
        run("lint").exits(1).shows("[doc-quotes]").shows("[doc-line-length]");
        write("julienne.toml", "[format]\n" + setting + "\n");
        run("lint").exits(0);
        run("lint", "--fix").exits(0);
        assertEquals(LONG, read("a.jl"));
        assertFalse(run("lint", "--select", "all").out().contains("[doc-quotes]"));
        run("lint", "--select", "doc-quotes").exits(1).shows("[doc-quotes]");
        run("lint", "--extend-select", "doc-layout").exits(1).shows("[doc-line-length]");
    }
}
