package dev.julienne.rules.imports;

import dev.julienne.syntax.Node;
import dev.julienne.view.Import;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One item of a list, with what it is sorted by.
 *
 * @param rank goes before the key: a module's own name is first, and a relative import last
 */
record ListedName(Node node, int rank, String key) {
    static final Comparator<ListedName> ORDER = Comparator.comparingInt(ListedName::rank)
            .thenComparing(name -> name.key().codePoints().toArray(), Arrays::compare);

    private static final int OWN_NAME = 0;
    private static final int ORDINARY = 1;
    private static final int RELATIVE = 2;

    /** None if a name is computed. */
    static List<ListedName> ofExports(Node statement) {
        List<ListedName> names = new ArrayList<>();
        for (Node part : statement.parts()) {
            String name = Nodes.lastName(part);
            if (name == null) {
                return List.of();
            }
            names.add(new ListedName(part, ORDINARY, name));
        }
        return names;
    }

    /** None if a name is computed, or if two things are imported under one name. */
    static List<ListedName> ofImports(Import statement) {
        Import.Item source = statement.source();
        String module = source == null ? null : source.name();
        Map<String, List<String>> pathOfName = new HashMap<>();
        List<ListedName> names = new ArrayList<>();
        for (Import.Item item : statement.items()) {
            String name = item.name();
            List<String> path = item.path();
            List<String> earlier = name == null ? null : pathOfName.put(name, path);
            if (name == null || path.isEmpty() || (earlier != null && !earlier.equals(path))) {
                return List.of();
            }
            boolean isOwnName = path.size() == 1 && path.get(0).equals(module);
            names.add(
                    isOwnName ? new ListedName(item.node(), OWN_NAME, "") : of(item.node(), item));
        }
        return names;
    }

    /** One relative import may need another, so they all sort alike and keep their order. */
    static ListedName of(Node node, Import.Item path) {
        return path.dots() > 0 ? new ListedName(node, RELATIVE, "")
                : new ListedName(node, ORDINARY, String.join(" ", path.path()));
    }

    /** The index of the first that should stand before the one ahead of it, or -1. */
    static int firstMisplaced(List<ListedName> names) {
        for (int i = 1; i < names.size(); i++) {
            if (ORDER.compare(names.get(i - 1), names.get(i)) > 0) {
                return i;
            }
        }
        return -1;
    }
}
