package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names of a program's types and aliases, by what they mention. No name is resolved. */
final class TypeIndex {
    private final Map<String, List<String>> byField = new HashMap<>();
    private final Map<String, List<String>> bySupertype = new HashMap<>();
    private final Map<String, List<String>> byAliased = new HashMap<>();

    private final Set<String> callables = new LinkedHashSet<>();

    private TypeIndex(Program program) {
        for (Path file : program.files()) {
            for (Entry entry : program.outline(file).entries()) {
                if (entry instanceof Declaration declaration) {
                    add(declaration);
                }
            }
        }
    }

    static TypeIndex of(Program program) {
        return program.memo(TypeIndex.class, TypeIndex::new);
    }

    private void add(Declaration declaration) {
        TypeDeclaration type = declaration.type();
        TypeTree value = declaration.value();
        if (declaration.sort() == Declaration.Sort.CALLABLE) {
            callables.add(declaration.name());
        } else if (type != null) {
            put(bySupertype, type.supertype().name(), declaration.name());
            for (TypeDeclaration.Field field : type.fields()) {
                put(byField, field.name(), declaration.name());
            }
        } else if (value != null) {
            TypeTree target = value;
            while (target.sort() == TypeTree.Sort.WHERE) {
                target = target.children().get(0);
            }
            put(byAliased, target.name(), declaration.name());
            for (TypeTree member : target.name().equals("Union")
                    ? target.children() : List.<TypeTree>of()) {
                put(byAliased, member.name(), declaration.name());
            }
        }
    }

    private static void put(Map<String, List<String>> index, String key, String name) {
        index.computeIfAbsent(key, it -> new ArrayList<>(2)).add(name);
    }

    /** Each {@code F} of a method {@code (f::F)(x)}. */
    Set<String> callables() {
        return callables;
    }

    List<String> typesWithField(String field) {
        return byField.getOrDefault(field, List.of());
    }

    List<String> subtypesOf(String supertype) {
        return bySupertype.getOrDefault(supertype, List.of());
    }

    /** The name, and those of the constants that stand for it or for a union with it. */
    List<String> withAliases(String name) {
        List<String> names = new ArrayList<>(List.of(name));
        for (int i = 0; i < names.size(); i++) {
            for (String alias : byAliased.getOrDefault(names.get(i), List.of())) {
                if (!names.contains(alias)) {
                    names.add(alias);
                }
            }
        }
        return names;
    }
}
