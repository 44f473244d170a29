package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.StandardLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code library.txt} from checkouts of Julia, oldest first, and checks {@code base.txt}
 * against them. A row says only what holds in all of them.
 */
public final class TypeTables {
    private static final List<String> LIBRARIES = List.of("Base", "Dates", "LinearAlgebra",
            "Random", "Sockets", "SparseArrays");

    private final Map<String, String> rows = new TreeMap<>();
    private final Map<String, List<JuliaSource>> sources = new TreeMap<>();

    private TypeTables() {}

    /** Takes the file to write, and then the checkouts. */
    public static void main(String[] arguments) throws IOException {
        TypeTables tables = new TypeTables();
        for (String library : LIBRARIES) {
            List<JuliaSource> versions = new ArrayList<>();
            for (int i = 1; i < arguments.length; i++) {
                versions.add(new JuliaSource(Path.of(arguments[i]), library));
            }
            versions.removeIf(it -> !it.isPresent());
            tables.sources.put(library, versions);
        }
        for (String library : LIBRARIES) {
            tables.addPublic(library, Objects.requireNonNull(StandardLibrary.module(library)));
        }
        List<JuliaSource> base = tables.versionsOf("Base");
        StringBuilder text = new StringBuilder("# Written by TypeTables from Julia "
                + String.join(", ", base.stream().map(it -> it.version).toList()) + "\n");
        tables.rows.forEach((key, row) -> text.append(key).append(": ").append(row).append('\n'));
        Files.writeString(Path.of(arguments[0]), text);
        List<String> faults = new BaseTableCheck(base).faults();
        faults.forEach(System.err::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    private List<JuliaSource> versionsOf(String library) {
        return Objects.requireNonNull(sources.get(library));
    }

    private void addPublic(String library, JuliaModule module) {
        for (String name : new TreeSet<>(module.publicNames())) {
            add(library, name);
        }
        module.submodules().forEach(inner -> addPublic(library, inner));
    }

    /** Returns the key of the type's row; null if it has none. */
    private @Nullable String add(String library, String name) {
        String key = library.equals("Base") ? name : library + "." + name;
        if (rows.containsKey(key) || StandardTypes.isWrittenByHand(key)) {
            return key;
        }
        List<TypeDeclaration> versions = new ArrayList<>();
        for (JuliaSource source : versionsOf(library)) {
            List<Declaration> definitions = source.definitions(name);
            TypeDeclaration type = definitions.size() == 1 ? definitions.get(0).type() : null;
            if (type != null) {
                versions.add(type);
            } else if (!definitions.isEmpty()) {
                return null;
            }
        }
        if (versions.isEmpty() || !agree(versions)) {
            return null;
        }
        rows.put(key, row(library, name, versions));
        return key;
    }

    private static boolean agree(List<TypeDeclaration> versions) {
        TypeDeclaration first = versions.get(0);
        return versions.stream().allMatch(it -> isAbstract(it) == isAbstract(first)
                && it.parameters().size() == first.parameters().size());
    }

    private static boolean isAbstract(TypeDeclaration type) {
        return type.sort() == TypeDeclaration.Sort.ABSTRACT;
    }

    private String row(String library, String name, List<TypeDeclaration> versions) {
        TypeDeclaration newest = versions.get(versions.size() - 1);
        List<String> parameters = newest.parameters().stream().map(TypeTree::name).toList();
        String head = name + (parameters.isEmpty() ? "" : "{" + String.join(", ", parameters) + "}")
                + supertype(library, versions, newest);
        if (isAbstract(newest)) {
            return "abstract type " + head + " end";
        }
        Set<String> fields = new LinkedHashSet<>();
        boolean isClosed = !hasAccessor(library, name);
        for (TypeDeclaration version : versions) {
            version.fields().forEach(field -> fields.add(field.name()));
            isClosed &= version.isFullyRead();
        }
        List<String> body = new ArrayList<>(List.of("struct " + head));
        body.addAll(isClosed ? fields : List.of("@internals"));
        return String.join("; ", body) + " end";
    }

    /** Of its arguments, only plain variables and numbers are kept. */
    private String supertype(String library, List<TypeDeclaration> versions, TypeDeclaration last) {
        TypeTree newest = last.supertype();
        boolean isStable = versions.stream()
                .allMatch(it -> it.supertype().name().equals(newest.name()));
        if (isStable && newest.equals(TypeTree.ANY)) {
            return "";
        }
        String key = null;
        for (String owner : List.of(library, "Base")) {
            key = key == null && isStable ? add(owner, newest.name()) : key;
        }
        if (key == null) {
            return " <: Unknown";
        }
        boolean isPlain = !newest.children().isEmpty()
                && versions.stream().allMatch(it -> it.supertype().equals(newest))
                && newest.children().stream().allMatch(it -> it.sort() == TypeTree.Sort.VARIABLE
                        || it.sort() == TypeTree.Sort.LITERAL);
        return " <: " + key + (!isPlain ? "" : "{"
                + String.join(", ", newest.children().stream().map(TypeTree::name).toList()) + "}");
    }

    /** Whether any version has a {@code getproperty} for the type or for one above it. */
    private boolean hasAccessor(String library, String name) {
        for (JuliaSource source : versionsOf(library)) {
            Set<String> lineage = new LinkedHashSet<>();
            for (String link = name; lineage.add(link);) {
                List<Declaration> definitions = source.definitions(link);
                TypeDeclaration type = definitions.isEmpty() ? null : definitions.get(0).type();
                link = type == null ? link : type.supertype().name();
            }
            lineage.remove("Any");
            for (Declaration accessor : source.named("getproperty")) {
                if (mentions(accessor.method(), lineage, source)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean mentions(
            @Nullable Method method, Set<String> names, JuliaSource source) {
        List<List<String>> paths = new ArrayList<>(method == null ? List.of() : method.typeNames());
        for (int i = 0; i < paths.size(); i++) {
            String name = paths.get(i).get(paths.get(i).size() - 1);
            if (names.contains(name)) {
                return true;
            }
            for (Declaration alias : source.definitions(name)) {
                TypeTree value = alias.value();
                if (value != null && paths.indexOf(paths.get(i)) == i) {
                    value.collectNames(paths);
                }
            }
        }
        return false;
    }
}
