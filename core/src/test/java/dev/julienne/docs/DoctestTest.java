package dev.julienne.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

class DoctestTest {
    /** Each step as {@code input => output}. */
    private static List<String> steps(String info, String body) {
        Block block = Markdown.parse("```" + info + "\n" + body + "\n```\n").blocks().get(0);
        return Doctest.steps(block).stream()
                .map(step -> step.input(block).stream().map(Line::text).toList() + " => "
                        + step.output(block))
                .toList();
    }

    @Test
    void splitsASessionAtItsPrompts() {
        assertEquals(List.of("[f(1,,   2)] => 3", "[x] => "),
                steps("jldoctest", "julia> f(1,\n         2)\n3\n\njulia> x"));
    }

    @Test
    void splitsAScriptAtItsMarker() {
        assertEquals(List.of("[a, b] => 3"), steps("jldoctest", "\na\nb\n\n# output\n\n3"));
        assertEquals(List.of("[x|> f, a>b] => "), steps("julia", "x|> f\na>b"));
    }

    @Test
    void takesOnlyJuliasPromptForInput() {
        for (String line : List.of("shell> ls -l", "pkg> test", "(@v1.10) pkg> st", "help?> sin",
                "1|debug> n", "shell>ls", "  pkg> up", "$ ls -l", "; ls -l", "julia>1+1")) {
            assertEquals(List.of(), steps("julia", line), line);
        }
        assertEquals(List.of(), steps("julia-repl", "1-element"));
        assertEquals(List.of("[x] => "), steps("julia", "pkg> add A\n\njulia> x"));
    }

    @Test
    void recognisesAnOpeningFence() {
        assertEquals(new Fence(2, "~~~~", "{julia}"), Fence.opening("  ~~~~ {julia} "));
        assertEquals("julia", Fence.language("{julia}"));
        assertNull(Fence.opening("``julia"));
        assertNull(Fence.opening("```a``` b"));
    }
}
