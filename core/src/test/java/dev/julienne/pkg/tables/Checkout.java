package dev.julienne.pkg.tables;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Gap;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reading;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Julia's sources, with those of each external standard library under {@code stdlib/NAME}. */
final class Checkout {
    private static final Reading READING = new Reading(Dialect.STANDARD, Macros.STANDARD);
    /** Large, internal, and new in every release: their names count as unknown. */
    private static final Set<String> LEFT_OUT =
            Set.of("Compiler", "JuliaSyntax", "LibCURL", "LibSuiteSparse", "SuiteSparse");
    private static final Pattern INCLUDE =
            Pattern.compile("(?:Core\\.)?\\binclude\\((?:Base, )?\"([^\"$]+)\"\\)");
    private static final Pattern INCLUDE_IN_MODULE =
            Pattern.compile("Core\\.eval\\((\\w+), :\\((include\\(\"[^\"]+\"\\))\\)\\)");

    private final Path root;
    private final String version;
    private final Map<String, ModuleNames> modules = new TreeMap<>();

    Checkout(Path root) throws IOException {
        this.root = root;
        version = Files.readString(root.resolve("VERSION")).strip();
    }

    String version() {
        return version;
    }

    int minor() {
        return Integer.parseInt(version.split("\\.", -1)[1]);
    }

    /** The modules by their full names. */
    Map<String, ModuleNames> modules() throws IOException {
        FileStore store = FileStore.ofDisk().with(plainBase());
        Path base = root.resolve("base");
        add(read(base.resolve("boot.jl"), store).main(), "Core");
        addBuiltIns();
        Path first = base.resolve("Base_compiler.jl");
        for (Path entry : List.of(first, base.resolve("Base.jl"))) {
            Program program = read(entry, store);
            List<JuliaModule> tops = program.main().submodules();
            add(tops.stream().filter(it -> it.name().equals("Base")).findFirst()
                    .orElse(program.main()), "Base");
        }
        // Its files are read through and through, but for the constants that the build writes.
        named("Base").isOpen = false;
        named("Base").guessed.addAll(matches(base.resolve("Makefile"), "const (\\w+) ="));
        if (Files.readString(base.resolve("Base.jl")).contains("JuliaSyntax")) {
            named("Base").guessed.add("JuliaSyntax");
        }
        try (Stream<Path> folders = Files.list(root.resolve("stdlib"))) {
            for (Path folder : folders.toList()) {
                String name = folder.getFileName().toString();
                Path entry = folder.resolve("src").resolve(name + ".jl");
                if (Files.exists(entry) && !name.endsWith("_jll")) {
                    read(entry, store).main().submodules().forEach(it -> add(it, name));
                }
            }
        }
        return modules;
    }

    private static Program read(Path entry, FileStore store) {
        return store.view().shared(READING.programs(), entry);
    }

    /** Base is loaded before includes are relative, and names its modules where others need not. */
    private Map<Path, SourceText> plainBase() throws IOException {
        Path base = root.resolve("base");
        Map<Path, SourceText> texts = new HashMap<>();
        try (Stream<Path> files = Files.walk(base)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".jl")).toList()) {
                String text = INCLUDE_IN_MODULE.matcher(Files.readString(file))
                        .replaceAll("module $1 $2 end")
                        .replaceAll("(?m)^@eval (Threads|Sys) begin", "module $1")
                        .replaceAll("(?m)^eval\\(Core, ", "eval(");
                texts.put(file, SourceText.of(INCLUDE.matcher(text).replaceAll(include -> {
                    Path near = file.resolveSibling(include.group(1));
                    Path target = Files.exists(near) ? near : base.resolve(include.group(1));
                    return Matcher.quoteReplacement("include(\"" + target + "\")");
                })));
            }
        }
        return texts;
    }

    /** Most of Core is defined in C. */
    private void addBuiltIns() throws IOException {
        Path source = root.resolve("src");
        ModuleNames core = named("Core");
        core.own.addAll(matches(source.resolve("builtins.c"), "add_builtin(?:_func)?\\(\"(.+?)\""));
        core.own.addAll(matches(source.resolve("builtin_proto.h"), "XX\\(\\w+, *\"(.+?)\""));
        core.own.addAll(
                matches(source.resolve("jltypes.c"), "const\\(core, jl_symbol\\(\"(.+?)\""));
        core.own.addAll(List.of("Intrinsics", "Compiler"));
        // Each release adds built-in functions, and code that wants them seldom tests the version.
        core.isOpen = true;
        core.exported.addAll(List.of("Core", "Main"));
        named("Core.Intrinsics").exported.addAll(
                matches(source.resolve("intrinsics.h"), "(?:ADD_I|ALIAS)\\((\\w+),"));
        core.guessed.addAll(named("Core.Intrinsics").exported);
    }

    private static List<String> matches(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern).matcher(Files.exists(file) ? Files.readString(file) : "")
                .results().map(it -> it.group(1)).toList();
    }

    private ModuleNames named(String fullName) {
        return modules.computeIfAbsent(fullName, it -> new ModuleNames());
    }

    @SuppressWarnings("deprecation") // Gaps are kept from rules, but a table must record them.
    private void add(JuliaModule module, String fullName) {
        if (module.name().isEmpty() || LEFT_OUT.contains(module.name())) {
            return;
        }
        ModuleNames names = named(fullName);
        names.add(module, fullName);
        Program program = module.program();
        for (Path file : program.files()) {
            for (Inclusion inclusion : program.inclusionsIn(file)) {
                names.isOpen |= inclusion.call().module() == module
                        && !inclusion.call().entry().guard().isDeferred()
                        && inclusion.outcome() != Inclusion.Outcome.LOADED;
            }
        }
        for (Gap gap : module.gaps()) {
            boolean makesAnyName = gap.sort() == Gap.Sort.MACRO && gap.names().isBlank();
            names.isOpen |= gap.sort() == Gap.Sort.DEFINITION || gap.sort() == Gap.Sort.EXPORT
                    || makesAnyName;
        }
        for (JuliaModule inner : module.submodules()) {
            add(inner, fullName + "." + inner.name());
        }
    }
}
