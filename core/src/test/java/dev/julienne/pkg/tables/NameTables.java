package dev.julienne.pkg.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Adds checkouts of Julia, one for each new minor version, to the tables of the standard names.
 * docs/package-index.md has the command.
 */
public final class NameTables {
    private static final int WIDTH = 100;
    private static final String HEADING = "# Written by NameTables from Julia ";

    /** By module, row and name: the first version that has it. */
    private final Map<String, Map<String, Map<String, Integer>>> rows = new TreeMap<>();
    private final Map<String, Set<String>> shortRows = new TreeMap<>();
    private final List<String> versions = new ArrayList<>();

    private NameTables() {}

    /** Takes the folder to write to, and then the checkouts. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2) {
            throw new IllegalArgumentException("give the output folder and checkouts of Julia");
        }
        List<Checkout> checkouts = new ArrayList<>();
        for (int i = 1; i < arguments.length; i++) {
            checkouts.add(new Checkout(Path.of(arguments[i]).toAbsolutePath().normalize()));
        }
        checkouts.sort(Comparator.comparingInt(Checkout::minor));
        NameTables tables = new NameTables();
        tables.read(Path.of(arguments[0]));
        for (Checkout checkout : checkouts) {
            tables.add(checkout);
        }
        tables.write(Path.of(arguments[0]));
    }

    /** Takes over the tables that the folder has already. */
    private void read(Path folder) throws IOException {
        Path index = folder.resolve("index.txt");
        for (String library : Files.exists(index) ? Files.readAllLines(index) : List.<String>of()) {
            List<String> lines = Files.readAllLines(folder.resolve(library + ".txt"));
            if (versions.isEmpty()) {
                versions.addAll(List.of(lines.get(0).substring(HEADING.length()).split(", ")));
            }
            String module = library;
            for (String line : lines.subList(1, lines.size())) {
                List<String> words = List.of(line.split(" "));
                switch (words.get(0)) {
                    case "module" -> {
                        module = words.get(1);
                        rows.put(module, new TreeMap<>());
                    }
                    case "alias", "open" -> shortRowsOf(module).add(line);
                    default -> note(module, words.get(0), words.subList(2, words.size()),
                            Integer.parseInt(words.get(1)));
                }
            }
        }
    }

    private Set<String> shortRowsOf(String module) {
        return shortRows.computeIfAbsent(module, it -> new TreeSet<>());
    }

    private void add(Checkout checkout) throws IOException {
        if (!versions.contains(checkout.version())) {
            versions.add(checkout.version());
        }
        Map<String, ModuleNames> modules = checkout.modules();
        ModuleNames base = Objects.requireNonNull(modules.get("Base"));
        Set<String> everywhere = new TreeSet<>(base.exported);
        everywhere.addAll(Objects.requireNonNull(modules.get("Core")).exported);
        modules.forEach((fullName, module) -> {
            Set<String> defined = module.visible(modules);
            Set<String> shadowing = new TreeSet<>(module.own);
            shadowing.retainAll(everywhere);
            shadowing.removeAll(module.imported);
            if (fullName.equals("Core")) {
                shadowing.removeAll(module.exported);
            } else if (fullName.startsWith("Base")) {
                // Base takes `zip` from Iterators, but has a `reverse` of its own.
                shadowing.removeIf(name -> module == base || !base.own.contains(name));
            }
            if (module != base) {
                defined.removeAll(everywhere);
            }
            note(fullName, "exported", module.exported, checkout.minor());
            note(fullName, "public", module.markedPublic, checkout.minor());
            note(fullName, "shadows", shadowing, checkout.minor());
            note(fullName, "defined", defined, checkout.minor());
            Set<String> others = shortRowsOf(fullName);
            module.aliases(modules).forEach((name, target) -> {
                others.removeIf(row -> row.startsWith("alias " + name + " "));
                others.add("alias " + name + " " + target);
            });
            if (module.isOpen) {
                others.add("open");
            }
        });
    }

    private void note(String module, String row, Collection<String> names, int minor) {
        Map<String, Integer> since = rows.computeIfAbsent(module, it -> new TreeMap<>())
                .computeIfAbsent(row, it -> new TreeMap<>());
        for (String name : names) {
            if (!name.isBlank() && name.chars().noneMatch(Character::isWhitespace)) {
                since.putIfAbsent(name, minor);
            }
        }
    }

    private void write(Path folder) throws IOException {
        Map<String, StringBuilder> tables = new TreeMap<>();
        rows.forEach((module, byRow) -> {
            StringBuilder table = tables.computeIfAbsent(module.split("\\.", -1)[0],
                    it -> new StringBuilder(HEADING)
                            .append(String.join(", ", versions)).append('\n'));
            table.append("module ").append(module).append('\n');
            shortRowsOf(module).forEach(row -> table.append(row).append('\n'));
            Map<String, Integer> exported = byRow.getOrDefault("exported", Map.of());
            byRow.getOrDefault("defined", new TreeMap<>()).entrySet().removeIf(name ->
                    exported.getOrDefault(name.getKey(), Integer.MAX_VALUE) <= name.getValue());
            byRow.forEach((row, since) -> appendRows(table, row, since));
        });
        Files.createDirectories(folder);
        for (Map.Entry<String, StringBuilder> table : tables.entrySet()) {
            Files.writeString(folder.resolve(table.getKey() + ".txt"), table.getValue());
        }
        Files.writeString(folder.resolve("index.txt"), String.join("\n", tables.keySet()) + "\n");
    }

    private static void appendRows(StringBuilder table, String row, Map<String, Integer> since) {
        for (int version : new TreeSet<>(since.values())) {
            String head = row + " " + version;
            StringBuilder line = new StringBuilder(head);
            for (Map.Entry<String, Integer> name : since.entrySet()) {
                if (name.getValue() == version) {
                    if (line.length() + name.getKey().length() >= WIDTH) {
                        table.append(line).append('\n');
                        line.setLength(head.length());
                    }
                    line.append(' ').append(name.getKey());
                }
            }
            table.append(line).append('\n');
        }
    }
}
