package dev.julienne.cli;

import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.engine.RuleSet;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs the everyday commands on a sample, in the scratch folder that it is given. The launcher puts
 * the classes that this loads into its class-data archive.
 */
public final class Rehearsal {
    private static final String CONFIGURATION = """
            line-length = 60
            exclude = ["build/"]

            [format]
            style = "default"

            [lint]
            extend-select = ["all"]

            [lint.per-path-ignores]
            "test/*" = ["all"]
            """;

    private static final String SAMPLE = """
            module Sample
            using LinearAlgebra: norm, dot
            export scale, Point
            include("other.jl")
            include("examples.jl")
            "Holds a point of the plane, in coordinates that are good for $(@__MODULE__) alone."
            struct Point{T<:Real}
                "The first."
                x::T # across
            end
            \"""
                scale(x; by = 2)

            Returns `x` scaled by ``α``, which is a thing that [`Point`](@ref) needs now and then.

            # Arguments
            - `x`: what is scaled, a number or an array of numbers or anything else at all.

            !!! note
                > It is *exact*.

            | a | b |
            |---|---|
            | 1 | 2 |

            # Examples
            ```jldoctest
            julia> scale(1+1)
            4
            ```
            \"""
            function scale(x::T; by=2.) where T
                #= a note =#
                for i=1:0xf, (k, v) in pairs(x)
                    x==nothing && continue
                    α = [1 2; 3 4]' .* 1e3 ≤ by ? 'c' : `ls $k`
                end
                @assert all(y->y>0, [norm(v) for v in x if v !== missing]) r"a long pattern"
                try map(x) do y; var"y"*by end catch; error("no: $x\\n", x, by, T, Point, scale) end
            end
            # julienne: ignore[all]
            macro twice(e) quote $e; $e end end
            total = first_of_all(x)(y)z + second_of_all([x, y], z) + third_of_all('𝐱') + -(2)x
            end
            """;

    private static final String[] COMMANDS = {
        "lint --no-cache",
        "fmt --check", "fmt --diff --docstrings src/Sample.jl", "fmt --diff --lines 1:9 src",
        "lint --isolated", "lint --output-format json", "fmt --style runic --no-cache",
        "lint --fix --force-exclude src/Sample.jl", "fmt", "fmt --check",
        "lint", "lint", "lint --select doc-quotes", "lint --select doc-quotes",
        "fmt --check --config test/.JuliaFormatter.toml",
    };

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0], "sample").toAbsolutePath();
        Files.createDirectories(folder.resolve("src"));
        Files.createDirectories(folder.resolve(".git"));
        Files.writeString(folder.resolve(".gitignore"), "*.cov\n");
        Files.writeString(folder.resolve("julienne.toml"), CONFIGURATION);
        Files.writeString(folder.resolve("src/Sample.jl"), SAMPLE);
        Files.writeString(folder.resolve("src/other.jl"), "f(x = \n");
        Files.writeString(folder.resolve("Project.toml"), "name = \"Sample\"\n");
        Files.createDirectories(folder.resolve("test"));
        Files.writeString(folder.resolve("test/.JuliaFormatter.toml"),
                "margin = 80\nignore = [\"a\"]\n");
        Files.writeString(folder.resolve("test/runtests.jl"), "using Sample\nscale(1; by=2)\n");
        writeExamples(folder.resolve("src"));
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.put("JULIENNE_CACHE_DIR", "cache");
        for (String command : COMMANDS) {
            Main.run(command.split(" "), Console.ofProcess(folder, environment));
        }
        loadOwnClasses();
        System.exit(ExitStatus.CLEAN);
    }

    /** The rules' examples reach most of what they need of the JDK. */
    private static void writeExamples(Path source) throws IOException {
        StringBuilder includes = new StringBuilder();
        for (Rule rule : RuleSet.load().rules()) {
            Documentation page = rule.documentation();
            String name = rule.id().replace('-', '_');
            Files.writeString(source.resolve(name + ".jl"), "module " + name + "\n" + page.bad()
                    + "\nmodule Mended\n" + page.good() + "\nend\nend\n");
            includes.append("include(\"").append(name).append(".jl\")\n");
        }
        Files.writeString(source.resolve("examples.jl"), includes);
    }

    /**
     * The first class that the archive lacks makes the JVM open the jar, whereas one that it holds
     * in vain costs nothing. The language server would bring in all of its library.
     */
    private static void loadOwnClasses() throws IOException {
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith("dev/julienne/") && name.endsWith(".class")
                        && !name.contains("/lsp/")) {
                    Class.forName(name.replace(".class", "").replace('/', '.'), false,
                            Rehearsal.class.getClassLoader());
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IOException("the jar lists a class that it lacks", e);
        }
    }
}
