package dev.julienne.pkg.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes the tables of the standard names from checkouts of Julia, one for each minor version.
 * docs/packages.md has the command.
 */
public final class NameTables {
    private static final int WIDTH = 100;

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
        for (Checkout checkout : checkouts) {
            tables.add(checkout);
        }
        tables.write(Path.of(arguments[0]));
    }

    private void add(Checkout checkout) throws IOException {
        versions.add(checkout.version());
        Map<String, ModuleNames> modules = checkout.modules();
        ModuleNames base = modules.get("Base");
        Set<String> everywhere = new TreeSet<>(base.exported);
        everywhere.addAll(modules.get("Core").exported);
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
            note(fullName, "exported", module.exported, checkout);
            note(fullName, "public", module.markedPublic, checkout);
            note(fullName, "shadows", shadowing, checkout);
            note(fullName, "defined", defined, checkout);
            Set<String> others = shortRows.computeIfAbsent(fullName, it -> new TreeSet<>());
            module.aliases(modules).forEach((name, target) -> {
                others.removeIf(row -> row.startsWith("alias " + name + " "));
                others.add("alias " + name + " " + target);
            });
            if (module.isOpen) {
                others.add("open");
            }
        });
    }

    private void note(String module, String row, Set<String> names, Checkout checkout) {
        Map<String, Integer> since = rows.computeIfAbsent(module, it -> new TreeMap<>())
                .computeIfAbsent(row, it -> new TreeMap<>());
        for (String name : names) {
            if (!name.isBlank() && name.chars().noneMatch(Character::isWhitespace)) {
                since.putIfAbsent(name, checkout.minor());
            }
        }
    }

    private void write(Path folder) throws IOException {
        Map<String, StringBuilder> tables = new TreeMap<>();
        rows.forEach((module, byRow) -> {
            StringBuilder table = tables.computeIfAbsent(module.split("\\.", -1)[0],
                    it -> new StringBuilder("# Written by NameTables from Julia ")
                            .append(String.join(", ", versions)).append('\n'));
            table.append("module ").append(module).append('\n');
            shortRows.get(module).forEach(row -> table.append(row).append('\n'));
            byRow.get("defined").entrySet().removeIf(name ->
                    byRow.get("exported").getOrDefault(name.getKey(), Integer.MAX_VALUE)
                            <= name.getValue());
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
