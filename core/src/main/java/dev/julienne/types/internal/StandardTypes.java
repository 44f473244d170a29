package dev.julienne.types.internal;

import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.internal.DeclaredType;
import dev.julienne.outline.internal.MethodReader;
import dev.julienne.outline.internal.TypeTreeReader;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The facts in {@code base.txt}, which describes its own form, and in {@code library.txt}. A row is
 * parsed when it is first used.
 */
final class StandardTypes {
    private static final Map<String, String> ROWS = new HashMap<>();
    private static final Map<String, Set<String>> LISTS = new HashMap<>();
    private static final Map<String, Set<String>> LACKING = new ConcurrentHashMap<>();
    private static final Map<String, Facts> PARSED = new ConcurrentHashMap<>();

    /**
     * What the table says of one name.
     *
     * @param results the name of the type that a function gives, by the count of its arguments
     */
    record Facts(@Nullable TypeDeclaration type, @Nullable TypeTree value, List<Method> methods,
            Map<Integer, String> results) {
        static final Facts NONE = new Facts(null, null, List.of(), Map.of());
    }

    static {
        read("base.txt", ROWS);
    }

    /** The table that is written from Julia's source. Most files never need it. */
    private static final class Library {
        static final Map<String, String> ROWS = new HashMap<>();

        static {
            read("library.txt", ROWS);
        }

        private Library() {}
    }

    private StandardTypes() {}

    private static void read(String table, Map<String, String> rows) {
        for (String line : resource(table).split("\n", -1)) {
            int colon = line.indexOf(line.startsWith("[") ? "]: " : ": ");
            if (colon > 0 && line.startsWith("[")) {
                LISTS.put(line.substring(1, colon),
                        Set.of(line.substring(colon + "]: ".length()).strip().split(" ", -1)));
            } else if (colon > 0 && !line.startsWith("#")) {
                rows.put(line.substring(0, colon), line.substring(colon + 2).strip());
            }
        }
    }

    private static String resource(String name) {
        try (InputStream in = StandardTypes.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of the row for a global of Core, Base or a standard library. */
    static String keyOf(Global global) {
        JuliaModule library = global.owner();
        for (JuliaModule outer = library.parent(); outer != null; outer = outer.parent()) {
            library = outer;
        }
        if (!library.name().equals("Base") && !library.name().equals("Core")) {
            return library.name() + "." + global.name();
        }
        // `Iterators.size` and `Meta.parse` are not Base's.
        boolean isNamesake = !isInBase(global) && !named(global.name()).methods().isEmpty();
        return isNamesake ? global.toString() : global.name();
    }

    static boolean isWrittenByHand(String key) {
        return ROWS.containsKey(key);
    }

    static boolean isInBase(Global global) {
        JuliaModule owner = global.owner();
        return owner.isStandard() && owner.parent() == null
                && (owner.name().equals("Base") || owner.name().equals("Core"));
    }

    static Set<String> keys() {
        Set<String> keys = new HashSet<>(ROWS.keySet());
        keys.addAll(Library.ROWS.keySet());
        return keys;
    }

    static Set<String> list(String title) {
        return LISTS.getOrDefault(title, Set.of());
    }

    /** The functions, and the titles of lists of them, that have no method for a family. */
    static Set<String> lacking(String family) {
        return LACKING.computeIfAbsent(family, it -> list("lacking " + it));
    }

    /** Every name that Base exports in lower case is a function, but for those that are listed. */
    static boolean isFunction(Global global) {
        String name = global.name();
        return isInBase(global) && global.owner().exportedNames().contains(name)
                && name.charAt(0) >= 'a' && name.charAt(0) <= 'z' && !list("values").contains(name);
    }

    static Facts named(String key) {
        Facts facts = PARSED.get(key);
        if (facts == null) {
            boolean mayBeType = !key.isEmpty() && Character.isUpperCase(key.charAt(0));
            String row = ROWS.containsKey(key) || !mayBeType
                    ? ROWS.get(key) : Library.ROWS.get(key);
            facts = row == null ? Facts.NONE : PARSED.computeIfAbsent(key, it -> parse(row));
        }
        return facts;
    }

    private static Facts parse(String row) {
        TypeDeclaration type = null;
        TypeTree value = null;
        List<Method> methods = new ArrayList<>(0);
        Map<Integer, String> results = new HashMap<>(0);
        for (Node statement : SyntaxTree.parse(row.replace(" | ", "\n")).root().parts()) {
            TypeTreeReader reader = new TypeTreeReader(null);
            TypeDefinition definition = TypeDefinition.of(statement);
            Assignment constant = Assignment.of(statement.part(0));
            if (definition != null) {
                type = DeclaredType.read(definition, reader);
            } else if (constant != null) {
                value = reader.read(constant.value());
            } else {
                Signature signature = Signature.of(statement);
                methods.add(MethodReader.read(signature, reader, true));
                Node result = signature.returnType();
                if (result != null) {
                    results.put(signature.mostArguments(), result.text());
                }
            }
        }
        return new Facts(type, value, List.copyOf(methods), results);
    }
}
