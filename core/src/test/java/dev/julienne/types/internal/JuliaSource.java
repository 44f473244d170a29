package dev.julienne.types.internal;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Outline;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one version of one library declares, by name and without regard to its modules. */
final class JuliaSource {
    final String version;
    private final Map<String, List<Declaration>> declarations = new HashMap<>();

    /** Reads Base, or a standard library, from a checkout of Julia. It may be missing there. */
    JuliaSource(Path checkout, String library) throws IOException {
        version = Files.readString(checkout.resolve("VERSION")).strip();
        Path folder = library.equals("Base") ? checkout.resolve("base")
                : checkout.resolve("stdlib").resolve(library).resolve("src");
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".jl")).sorted().toList()) {
                if (!folder.relativize(file).startsWith("compiler")) {
                    read(Files.readString(file));
                }
            }
        }
    }

    private void read(String text) {
        SyntaxTree tree = SyntaxTree.parse(text);
        Outline outline = Outline.of(tree, Scopes.of(tree, Macros.STANDARD));
        for (Declaration declaration : outline.all(Declaration.class)) {
            if (declaration.sort() != Declaration.Sort.DOCSTRING) {
                declarations.computeIfAbsent(declaration.name(), it -> new ArrayList<>())
                        .add(declaration);
            }
        }
    }

    boolean isPresent() {
        return !declarations.isEmpty();
    }

    List<Declaration> named(String name) {
        return declarations.getOrDefault(name, List.of());
    }

    /** Those that make the name a type, a constant or a module. */
    List<Declaration> definitions(String name) {
        return named(name).stream().filter(it -> it.definesName()
                && it.sort() != Declaration.Sort.FUNCTION
                && (it.origin() != Declaration.Origin.GUESSED || it.type() != null)).toList();
    }
}
