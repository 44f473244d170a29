package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.commands.Command;
import dev.julienne.cli.internal.commands.FormatCommand;
import dev.julienne.cli.internal.commands.LintCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the manual's pages on the command line and the configuration to the product. */
class ManualTest extends Cli {
    private static final Pattern SNIPPET =
            Pattern.compile("```toml\n([^`]*)```\n(?:\n```text\n(.*\n)```)?");
    private static final Pattern SETTING = Pattern.compile("(?m)^([a-z-]+ = .*?)( +#.*)?$");

    @Test
    void eachSnippetSetsWhatItSaysOrGivesTheErrorShown() throws IOException {
        Matcher snippet = SNIPPET.matcher(page("configuration"));
        int count = 0;
        for (; snippet.find(); count++) {
            write("julienne.toml", snippet.group(1));
            Outcome outcome = run("config");
            if (snippet.group(2) != null) {
                assertEquals(snippet.group(2), outcome.exits(2).err());
            } else {
                snippet.group(1).lines().forEach(outcome.exits(0)::shows);
            }
        }
        assertTrue(count >= 4);
    }

    @Test
    void theTableHasEverySettingWithItsDefault() throws IOException {
        String page = page("configuration");
        String table = "";
        for (String line : run("config").lines()) {
            Matcher setting = SETTING.matcher(line);
            if (line.startsWith("[")) {
                table = line.substring(1, line.length() - 1) + ".";
            } else if (setting.matches() && !line.startsWith("select")) {
                String row = "| `" + table + setting.group(1).replace(" = ", "` | `") + "` |";
                assertTrue(page.contains(row), row);
            }
        }
        assertEquals("syntax.", table);
    }

    @Test
    void theMigrationsSnippetsMeanWhatTheySay() throws IOException {
        List<String> snippets =
                SNIPPET.matcher(page("migrating")).results().map(found -> found.group(1)).toList();
        write(".JuliaFormatter.toml", snippets.get(1));
        String foreign = run("config").exits(0).out().replaceAll(" *#.*", "");
        write("julienne.toml", snippets.get(2));
        assertEquals(foreign, run("config").exits(0).out().replaceAll(" *#.*", ""));
        write("julienne.toml", snippets.get(0));
        run("config").exits(0).shows("explicit-return = true");
    }

    @Test
    void everyOptionIsDescribed() throws IOException {
        String page = page("cli");
        for (Command command : List.of(new FormatCommand(), new LintCommand())) {
            for (CliFlag flag : command.flags()) {
                assertTrue(page.contains("`" + flag.spelling()), flag.spelling());
            }
        }
    }

    @Test
    void theLinesForAPackagesTestsPassBothChecks() throws IOException {
        write("test/runtests.jl", page("adopting").split("```julia\n")[1].split("```")[0]);
        run("fmt", "--check").exits(0);
        run("lint").exits(0);
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name + ".md")).replace("\r\n", "\n");
    }
}
