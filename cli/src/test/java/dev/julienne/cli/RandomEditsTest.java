package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is edited, added or deleted in a package, a cached run equals a fresh one. */
class RandomEditsTest extends Cli {
    private static final int STEPS = 50;
    private static final List<String> SOURCES = List.of("src/P.jl", "src/a.jl", "src/b.jl",
            "src/sub/c.jl", "ext/PExt.jl", "test/runtests.jl", "Dep/src/Dep.jl", "script.jl");
    private static final List<String> STATEMENTS = List.of("include(\"a.jl\")", "include(\"b.jl\")",
            "include(\"sub/c.jl\")", "include(\"../b.jl\")", "helper(x) = x", "helper(x, y) = x",
            "user() = helper(1)", "other() = helpre(1) + shared", "const shared=1", "export helper",
            "export shared, user", "using Dep", "using P", "using Dep: shared", "broken(",
            "x == nothing", WORDY, MESSY, "\"See [`helper`](@ref).\"\ng() = 1");
    private static final String PROJECT =
            "name = \"P\"\nuuid = \"00000000-0000-0000-0000-000000000001\"\n";
    private static final String DEP = "Dep = \"00000000-0000-0000-0000-000000000002\"\n";
    private static final Map<String, List<String>> OTHER_FILES = new TreeMap<>(Map.of(
            "Project.toml", List.of(PROJECT, PROJECT + "[deps]\n" + DEP, "name = ",
                    PROJECT + "[deps]\n" + DEP + "[sources]\nDep = {path = \"Dep\"}\n",
                    PROJECT + "[weakdeps]\n" + DEP + "[extensions]\nPExt = \"Dep\"\n"),
            "Dep/Project.toml", List.of("name = \"Dep\"\n" + DEP.replace("Dep", "uuid")),
            "julienne.toml", List.of("", "[lint]\nextend-select = [\"all\"]\n",
                    "[lint.per-path-ignores]\n\"a.jl\" = [\"all\"]\n"),
            "docs/src/index.md", List.of("# P\n\n```@docs\nP.helper\n```\n", "[a](other.md)\n"),
            "docs/src/other.md", List.of("# Other\n")));
    private static final List<String> COMMANDS = List.of("lint", "lint src/a.jl src/P.jl",
            "lint --output-format json", "lint --output-format sarif", "lint --diff",
            "lint --lines 2:3 src/P.jl", "fmt --check", "fmt --diff");

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theCachedResultEqualsAFreshOne(long seed) throws IOException {
        Random random = new Random(seed);
        write("Project.toml", PROJECT);
        for (String name : SOURCES) {
            write(name, source(name, random));
        }
        int hitsWithFindings = 0;
        for (int step = 0; step < STEPS; step++) {
            change(random);
            for (String command : List.of("lint", pick(COMMANDS, random))) {
                Outcome fresh = run((command + " -v --no-cache").split(" "));
                Outcome cached = run((command + " -v").split(" "));
                assertEquals(fresh.status() + fresh.out() + fresh.err(),
                        cached.status() + cached.out() + cached.err().replace(" (cached)", ""),
                        "step " + step + ": " + command);
                hitsWithFindings += cached.err().lines().filter(line -> line.endsWith("(cached)")
                        && cached.out().contains(line.split(" ")[0])).count() > 0 ? 1 : 0;
            }
        }
        assertTrue(hitsWithFindings > STEPS / 4, "the cache was hardly used: " + hitsWithFindings);
    }

    private void change(Random random) throws IOException {
        boolean isSource = random.nextInt(3) > 0;
        String name = pick(isSource ? SOURCES : List.copyOf(OTHER_FILES.keySet()), random);
        if (random.nextInt(5) == 0) {
            Files.deleteIfExists(folder.resolve(name));
        } else {
            // The time stamp never changes, so only the content can tell.
            Files.setLastModifiedTime(
                    write(name, isSource
                    ? source(name, random) : pick(OTHER_FILES.get(name), random)),
                    FileTime.fromMillis(0));
        }
    }

    private static String source(String name, Random random) {
        StringBuilder body = new StringBuilder();
        for (int left = random.nextInt(6); left > 0; left--) {
            body.append(pick(STATEMENTS, random)).append('\n');
        }
        String stem = Path.of(name).getFileName().toString().replace(".jl", "");
        return (random.nextInt(10) == 0 ? "\ufeff" : "") + (Character.isUpperCase(stem.charAt(0))
                ? "module " + stem + "\n" + body + "end\n" : body);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
