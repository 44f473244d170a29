package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PagesTest extends Cli {
    private static final String PAGE = "docs/src/man/oven.md";
    private static final String FAULTY = "Returns max_heat and min_heat\n";
    private static final Pattern FINDING = Pattern.compile(
            "\"path\":\"(.*?)\",\"line\":(\\d+),\"column\":(\\d+),.*?\"rule\":\"(.*?)\"");

    @BeforeEach
    void makePackage() throws IOException {
        write("Project.toml", "name = \"Oven\"\n");
        write("src/Oven.jl", "module Oven\nend\n");
    }

    private List<String> findings(String... paths) {
        String command = "lint --output-format json " + String.join(" ", paths);
        String out = new String(run(command.split(" ")).bytes(), StandardCharsets.UTF_8);
        return FINDING.matcher(out).results()
                .map(found -> found.group(1).replace("\\\\", "/") + ":" + found.group(2) + ":"
                        + found.group(3) + " " + found.group(4))
                .toList();
    }

    @Test
    void lintFindsOnlyThePagesOfAPackage() throws IOException {
        for (String name : List.of(PAGE, "README.md", "docs/notes.md", "book/docs/src/a.md")) {
            write(name, FAULTY);
        }
        assertEquals(List.of(PAGE + ":1:12 doc-emphasis"), findings());
        assertEquals(List.of(PAGE + ":1:12 doc-emphasis"), findings("docs/src/man"));
        assertEquals(List.of(), findings("README.md"));
        write("julienne.toml", "exclude = ['docs/src']");
        assertEquals(List.of(), findings());
    }

    @Test
    void fmtLeavesPagesAloneUnlessAsked() throws IOException {
        write(PAGE, FAULTY + "\n```julia\nx=1\n```\n");
        run("fmt", "--check").exits(0);
        run("fmt", PAGE).exits(0);
        assertEquals(FAULTY + "\n```julia\nx = 1\n```\n", read(PAGE));
    }

    @Test
    void fixesKeepLineEndsAndWideCharacters() throws IOException {
        write(PAGE, "# 𝔽é\r\n\r\n- α is the tray to be\r\nput in the oven, at max_α or min_α.\r\n");
        assertEquals(List.of(PAGE + ":4:1 doc-list", PAGE + ":4:24 doc-emphasis"), findings());
        run("lint", "--fix").exits(0);
        assertEquals("# 𝔽é\r\n\r\n- α is the tray to be\r\n  put in the oven, at `max_α` or"
                + " `min_α`.\r\n", read(PAGE));
    }

    @Test
    void aMetaBlockHoldsSuppressions() throws IOException {
        String meta = "```@meta\n# julienne: %s\n```\n\n";
        write(PAGE, meta.formatted("ignore[doc-emphasis]") + FAULTY + "\n" + FAULTY);
        assertEquals(List.of(PAGE + ":7:12 doc-emphasis"), findings());
        write(PAGE, FAULTY + "\n" + meta.formatted("ignore-file[rendering]"));
        assertEquals(List.of(), findings());
        write(PAGE, meta.formatted("off") + FAULTY + "\n" + meta.formatted("on") + FAULTY);
        assertEquals(List.of(PAGE + ":11:12 doc-emphasis"), findings());
        write(PAGE, meta.formatted("ignore[doc-link]") + "Bake.\n");
        assertEquals(List.of(PAGE + ":2:20 unused-suppression"), findings());
        write(PAGE, "# julienne: ignore-file[rendering]\n\n" + FAULTY);
        assertEquals(List.of(PAGE + ":3:12 doc-emphasis"), findings());
    }
}
