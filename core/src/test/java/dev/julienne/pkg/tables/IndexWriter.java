package dev.julienne.pkg.tables;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.outline.Wildcard;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.StandardLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes the index of packages from their repositories, as docs/package-index.md tells. */
public final class IndexWriter {
    private static final int WIDTH = 100;
    /** A longer row, or a longer list of possible exports, costs more room than it is worth. */
    private static final int LONGEST_MACRO = 300;
    private static final int MOST_PERHAPS = 1500;

    private final Map<String, PackageHistory> packages = new TreeMap<>();
    private final Map<String, ModuleExports> modules = new TreeMap<>();
    /** The macros and functions of all packages that can generate an export, and the others. */
    private final Set<String> exporting = new HashSet<>();
    private final Set<String> harmless = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    private final ComputedExports computedExports = ComputedExports.read();

    private IndexWriter() throws IOException {}

    /** Takes the folder to write to and the git directories. Says why any list is incomplete. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2) {
            throw new IllegalArgumentException("give the output folder and git directories");
        }
        IndexWriter writer = new IndexWriter();
        for (int i = 1; i < arguments.length; i++) {
            try (Repository repository = new Repository(Path.of(arguments[i]))) {
                writer.read(repository);
            }
        }
        writer.write(Path.of(arguments[0]));
        writer.notes.forEach(System.out::println);
    }

    private void read(Repository repository) throws IOException {
        for (PackageHistory history : PackageHistory.allIn(repository)) {
            if (StandardLibrary.module(history.name) != null) {
                continue;
            }
            history.read(repository);
            // A package that has moved into another's repository has its older releases in its own.
            PackageHistory other = packages.get(history.name);
            if (other != null && other.uuid.equals(history.uuid)) {
                other.addAll(history);
            } else {
                packages.putIfAbsent(history.name, history);
            }
        }
    }

    private void write(Path folder) throws IOException {
        for (PackageHistory history : packages.values()) {
            modules.putAll(history.modules);
            history.modules.values().stream().flatMap(module -> module.defined.stream()).forEach(
                    name -> (history.generatedExports.mayComeFrom(name) ? exporting : harmless)
                            .add(name));
        }
        StandardLibrary.libraries().forEach(
                library -> addStandard(Objects.requireNonNull(StandardLibrary.module(library))));
        Files.createDirectories(folder);
        StringBuilder list = new StringBuilder();
        for (PackageHistory history : packages.values()) {
            List<String> versions = history.versions;
            list.append(String.join(" ", history.name, history.uuid, versions.get(0),
                    versions.get(versions.size() - 1))).append('\n');
            Files.writeString(folder.resolve(history.name + ".txt"), table(history));
        }
        Files.writeString(folder.resolve("packages.txt"), list);
    }

    /** Those of Julia's macros that export have rows, and so leave no gap. */
    private void addStandard(JuliaModule module) {
        harmless.addAll(module.names());
        module.submodules().forEach(this::addStandard);
    }

    /** A submodule is listed if it, or one within it, exports something. */
    private String table(PackageHistory history) {
        StringBuilder table = new StringBuilder();
        history.modules.forEach((fullName, module) -> {
            boolean isListed = fullName.equals(history.name) || history.modules.entrySet().stream()
                    .anyMatch(it -> (it.getKey() + ".").startsWith(fullName + ".")
                            && !it.getValue().exported.isEmpty());
            if (isListed) {
                table.append("module ").append(fullName).append('\n');
                appendExports(table, fullName, module, history);
                appendMacros(table, fullName, module, history);
            }
        });
        return table.toString();
    }

    private void appendExports(
            StringBuilder table, String fullName, ModuleExports module, PackageHistory history) {
        Set<String> listed = computedExports.of(fullName, history.ownNames);
        Set<String> perhaps = listed == null ? perhaps(module, history) : listed;
        if (listed != null) {
            listed.removeAll(module.exported);
        } else if (perhaps == null || perhaps.size() > MOST_PERHAPS) {
            table.append("open\n");
            notes.add(module.describeGaps(fullName, it -> mayExport(it, history)));
            perhaps = Set.of();
        }
        appendRows(table, "reexports", module.reexports);
        appendRows(table, "exported", module.exported);
        appendRows(table, "public",
                module.markedPublic.stream().filter(it -> !module.exported.contains(it)).toList());
        appendRows(table, "perhaps", perhaps);
    }

    /** The names that it may export beyond those that are spelled out; null if any name may be. */
    private @Nullable Set<String> perhaps(ModuleExports module, PackageHistory history) {
        List<Wildcard> exports = new ArrayList<>(module.computedExports);
        List<Wildcard> definitions = new ArrayList<>(module.computedDefinitions);
        if (history.generatedExports.exist()
                && definitions.stream().anyMatch(Wildcard::isBlank)) {
            exports.add(Wildcard.ANYTHING);
        }
        for (ModuleExports.Expansion expansion : module.expansions) {
            if (mayExport(expansion.callee(), history)) {
                exports.add(expansion.names());
                definitions.add(expansion.names());
            }
        }
        Set<String> perhaps = new TreeSet<>();
        for (Wildcard names : exports) {
            if (!names.isBlank()) {
                perhaps.add(names.toString());
            } else if (!addVisible(module, definitions, perhaps)) {
                return null;
            }
        }
        perhaps.removeAll(module.exported);
        // The operator is Base's, and as a pattern it would stand for every name.
        perhaps.remove("*");
        return module.unread.isEmpty() ? perhaps : null;
    }

    private boolean mayExport(String callee, PackageHistory caller) {
        if (caller.modules.values().stream().anyMatch(it -> it.defined.contains(callee))) {
            return caller.generatedExports.mayComeFrom(callee);
        }
        boolean isStandard = callee.equals("ccall") || StandardLibrary.base().isPublic(callee);
        return !isStandard && (exporting.contains(callee) || !harmless.contains(callee));
    }

    /** A module can export only a name that it sees. Returns whether all of those are known. */
    private boolean addVisible(
            ModuleExports module, List<Wildcard> definitions, Set<String> names) {
        names.addAll(module.names);
        definitions.forEach(it -> names.add(it.toString()));
        for (String used : module.usings) {
            JuliaModule standard = StandardLibrary.module(used);
            ModuleExports other = modules.get(used);
            if (standard != null) {
                names.addAll(standard.exportedNames());
            } else if (other != null && other.isPlain()) {
                names.addAll(other.exported);
            } else {
                return false;
            }
        }
        return definitions.stream().noneMatch(Wildcard::isBlank);
    }

    /** Those that it documents or makes public, also from a submodule or another package. */
    private void appendMacros(
            StringBuilder table, String fullName, ModuleExports module, PackageHistory history) {
        Set<String> names = new TreeSet<>(module.macros.keySet());
        names.retainAll(module.documented);
        module.markedPublic.stream().filter(name -> name.startsWith("@")).forEach(names::add);
        for (String name : names) {
            Macro macro = history.modules.values().stream().map(it -> it.macros.get(name))
                    .filter(it -> it != null).reduce(Macro::or).orElse(null);
            String owner = macro == null ? ownerOf(name, module) : null;
            if (Macros.STANDARD.row(fullName, name) != null || !isWord(name)) {
                continue;
            } else if (owner != null) {
                table.append("from ").append(name).append(' ').append(owner).append('\n');
            } else if (macro != null && !macro.isOpaque()
                    && macro.toString().length() <= LONGEST_MACRO) {
                table.append("macro ").append(name).append(' ').append(macro).append('\n');
            }
        }
    }

    private @Nullable String ownerOf(String macro, ModuleExports module) {
        for (String used : module.usings) {
            ModuleExports other = modules.get(used);
            if (other != null && other.macros.containsKey(macro) && packages.containsKey(used)) {
                return used;
            }
        }
        return module.macroOwners.get(macro);
    }

    private static boolean isWord(String name) {
        return !name.isEmpty() && name.chars().noneMatch(Character::isWhitespace);
    }

    private static void appendRows(StringBuilder table, String word, Collection<String> names) {
        StringBuilder line = new StringBuilder(word);
        for (String name : names.stream().filter(IndexWriter::isWord).toList()) {
            if (line.length() > word.length() && line.length() + name.length() >= WIDTH) {
                table.append(line).append('\n');
                line.setLength(word.length());
            }
            line.append(' ').append(name);
        }
        if (line.length() > word.length()) {
            table.append(line).append('\n');
        }
    }
}
