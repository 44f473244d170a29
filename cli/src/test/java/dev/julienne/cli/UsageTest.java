package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.commands.Command;
import dev.julienne.cli.internal.commands.Commands;
import dev.julienne.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends Cli {
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "fmtt | did you mean `fmt`?",
        "--check | a command must come first",
        "fmt --ch | unknown option `--ch`; did you mean `--check`?",
        "fmt --chekc | did you mean `--check`?",
        "fmt --check=yes | --check takes no value",
        "fmt --style | --style needs a value",
        "fmt --style runik | did you mean `runic`?",
        "fmt --line-length 0 | --line-length must be a whole number",
        "fmt --line-length 9x | --line-length must be a whole number",
        "fmt --lines 5:2 a.jl | --lines must be A:B",
        "fmt --lines 1:2 | --lines needs a single file, but there are 2",
        "fmt -o c.jl a.jl b.jl | --output needs a single file",
        "fmt -c -i | --check cannot be used together with --inplace",
        "fmt -j 0 | --jobs must be",
        "fmt --isolated --config x | cannot be used together",
        "fmt --config x.toml | x.toml: error: cannot read the configuration",
        "fmt --diff --output-format json | cannot be used together",
        "lint --select doc-imperativ | did you mean `doc-imperative`?",
        "lint --select , | --select needs a value",
        "rules doc-quote | did you mean `doc-quotes`?",
        "completions csh | must be one of `bash`, `zsh`, `fish`",
    })
    void aMistakeIsNamedAndChangesNothing(String line, String message) throws IOException {
        write("a.jl", MESSY);
        write("b.jl", MESSY);
        run(line.split(" ")).exits(2).prints("").says(message);
        assertEquals(MESSY, read("a.jl"));
    }

    @Test
    void anEmptyPathIsNotTheWholeFolder() {
        run("fmt", "").exits(2).says("a path is empty");
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        run().exits(2).says("Usage: julienne");
        for (String name : Commands.NAMES) {
            run("--help").exits(0).shows("\n  " + name + " ");
            String help = run(name, "--help").exits(0).shows("Examples:\n  julienne " + name).out();
            run("help", name).prints(help);
        }
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        run("--version").exits(0).prints("julienne " + Project.version() + "\n");
        assertTrue(Files.readString(Path.of("pom.xml"))
                .contains("<version>" + Project.version() + "</version>"));
    }

    @Test
    void rulesAreListedAndExplained() {
        run("rules").exits(0).shows("  doc-quotes ").shows("  line-length (off) ");
        run("rules", "doc-imperative").exits(0).shows("Bad:").shows("Good:")
                .shows("[lint.doc-imperative]");
    }

    @Test
    void parsePrintsTheExprOrTheError() throws IOException {
        pipe("x + 1", "parse", "--to", "expr", "-").exits(0).prints("(toplevel (call :+ :x 1))\n");
        pipe("x # note", "parse", "-").exits(0).shows("# note");
        write("a.jl", "\"s\"");
        write("b.jl", BROKEN);
        List<String> lines = run("parse", "--to", "expr", "--output-format", "json").exits(1)
                .says("b.jl:1:2: error: ").lines();
        assertEquals("{\"path\":\"a.jl\",\"expr\":\"(toplevel \\\"s\\\")\"}", lines.get(0));
        assertTrue(lines.get(1).startsWith("{\"path\":\"b.jl\",\"error\":"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void completionsKnowEveryOption(String shell) {
        Outcome script = run("completions", shell).exits(0).shows("doc-imperative");
        for (Command command : Commands.all()) {
            for (CliFlag flag : command.flags()) {
                script.shows((shell.equals("fish") ? "-l " : "--") + flag.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "fm | fmt", "fmt --sty | --style", "fmt --style r | runic", "fmt --style = r | runic",
        "lint --select code,doc-imp | code,doc-imperative", "completions z | zsh",
    })
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletes(String words, String completion) throws Exception {
        write("try", run("completions", "bash").out() + "COMP_WORDS=(julienne " + words + ")\n"
                + "COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n_julienne\necho ${COMPREPLY[@]}\n");
        shell("bash try").prints(completion + "\n");
    }
}
