package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.terminal.Escaping;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.yaml.snakeyaml.Yaml;

/** Runs the step of action.yml as GitHub's runner would, with the packaged launcher. */
@DisabledOnOs(OS.WINDOWS)
class ActionIT extends Installed {
    private static final String FINDING = "a == nothing\n";

    @BeforeEach
    void copyAction() throws Exception {
        needTool("bash");
        environment.put("GITHUB_ACTION_PATH", installation().toString());
        shell("cp -R " + sources() + " \"$GITHUB_ACTION_PATH\"").exits(0);
    }

    private static String sources() {
        return Escaping.shell(CHECKOUT + "/action") + " " + Escaping.shell(CHECKOUT + "/packaging");
    }

    private Outcome runAction(Map<?, ?> with) throws Exception {
        Object action = new Yaml().load(Files.readString(CHECKOUT.resolve("action.yml")));
        Map<?, ?> inputs = map(action, "inputs");
        assertTrue(inputs.keySet().containsAll(with.keySet()), with.toString());
        Map<Object, Object> values = new HashMap<>();
        inputs.keySet().forEach(name -> values.put("${{ inputs." + name + " }}",
                with.containsKey(name) ? with.get(name) : map(inputs, name).get("default")));
        Map<?, ?> step = lastStep(map(action, "runs"));
        map(step, "env").forEach((name, expression) ->
                environment.put(name.toString(), values.get(expression).toString()));
        return shell("bash -eo pipefail -c " + Escaping.shell(step.get("run").toString()));
    }

    private static Map<?, ?> map(Object parent, Object key) {
        return (Map<?, ?>) ((Map<?, ?>) parent).get(key);
    }

    private static Map<?, ?> lastStep(Map<?, ?> job) {
        List<?> steps = (List<?>) job.get("steps");
        return (Map<?, ?>) steps.get(steps.size() - 1);
    }

    @Test
    void theManualsWorkflowAnnotatesWhatBothCommandsFind() throws Exception {
        Object workflow = new Yaml().load(snippet("runs-on:"));
        write("src/a.jl", MESSY);
        write("src/wide.jl", "print(:" + "a".repeat(43) + ", :" + "b".repeat(43) + ")\n");
        write("test/b.jl", FINDING);
        write("other.jl", MESSY);
        Map<Object, Object> with =
                new HashMap<>(map(lastStep(map(map(workflow, "jobs"), "julienne")), "with"));
        with.replace("archive", ARCHIVE);
        with.replace("sha256", sumOf(ARCHIVE));
        Outcome outcome = runAction(with)
                .exits(1).shows("::error file=src/a.jl,line=4,").shows(" file=test/b.jl,line=1,");
        assertFalse(outcome.out().contains("other.jl") || outcome.out().contains("wide.jl"));
        assertEquals(MESSY, read("src/a.jl"));
    }

    @Test
    void aCleanProjectPasses() throws Exception {
        write("a.jl", TIDY);
        runAction(Map.of()).exits(0).isSilent();
    }

    @Test
    void eitherCheckCanBeTurnedOff() throws Exception {
        write("messy.jl", "x=1\n");
        write("finding.jl", FINDING);
        runAction(Map.of("paths", "messy.jl", "format", "false")).exits(0);
        runAction(Map.of("paths", "finding.jl", "lint", "false")).exits(0);
    }

    @Test
    void levelsChooseWhatIsShownAndWhatFails() throws Exception {
        write("finding.jl", FINDING);
        runAction(Map.of("fail-on", "error")).exits(0).shows("::warning file=finding.jl");
        assertFalse(runAction(Map.of("severity", "error")).exits(1).out().contains("::warning"));
    }

    @Test
    void badInputsAreErrors() throws Exception {
        runAction(Map.of("lint", "yes")).exits(2).shows("'lint' must be true or false");
        runAction(Map.of("lint", "false", "format", "false")).exits(2).shows("nothing would be");
        runAction(Map.of("paths", "gone")).exits(2).shows("::error file=gone,");
    }

    @Test
    void fileNamesAreNeitherShellCodeNorWorkflowCommands() throws Exception {
        String name = "::notice::$(touch ran) *.jl";
        write(name, BROKEN);
        write("-dash.jl", MESSY);
        List<String> lines = runAction(Map.of("paths", name + "\r\n-dash.jl", "lint", "false"))
                .exits(2).shows("file=-dash.jl").lines();
        assertFalse(Files.exists(folder.resolve("ran")));
        List<String> obeyed = lines.stream()
                .takeWhile(line -> !line.startsWith("::stop-commands::")).toList();
        assertTrue(obeyed.stream().allMatch(line -> line.startsWith("::error file=")));
        String token = lines.get(obeyed.size()).substring("::stop-commands::".length());
        assertTrue(lines.get(obeyed.size() + 1).startsWith(name + ":1:2: error:"));
        assertEquals("::" + token + "::", lines.get(lines.size() - 1));
    }

    @Test
    void anArchiveTakesThePlaceOfTheBuild() throws Exception {
        environment.put("GITHUB_ACTION_PATH", folder + "/source");
        shell("mkdir source && cp -R " + sources() + " source").exits(0);
        write("a.jl", MESSY);
        runAction(Map.of("archive", ARCHIVE, "sha256", sumOf(ARCHIVE)))
                .exits(1).shows("::error file=a.jl,");
        runAction(Map.of("archive", ARCHIVE, "sha256", "0".repeat(64)))
                .exits(2).shows("nothing was installed").shows("could not be installed");
        runAction(Map.of("sha256", "0")).exits(2).shows("needs the input 'archive'");
    }
}
