package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.StandardLibrary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Compares {@code base.txt} with Base's source. What is defined in C cannot be seen there. */
final class BaseTableCheck {
    private static final int MOST_ARGUMENTS = 8;
    /** Submodules have their own: {@code Meta.parse(text)}, {@code Sort.Float.isnan(order, x)}. */
    private static final Map<String, Integer> NAMESAKES =
            Map.of("parse", 1, "tryparse", 1, "isnan", 2, "ismissing", 2);

    private final List<JuliaSource> versions;
    private final Set<String> faults = new TreeSet<>();

    BaseTableCheck(List<JuliaSource> versions) {
        this.versions = versions;
    }

    List<String> faults() {
        for (JuliaSource source : versions) {
            for (String name : StandardTypes.keys()) {
                if (StandardTypes.isWrittenByHand(name)) {
                    check(name, StandardTypes.named(name), source);
                }
            }
            for (String name : StandardLibrary.base().exportedNames()) {
                checkValue(name, source);
            }
        }
        return List.copyOf(faults);
    }

    private void check(String name, StandardTypes.Facts entry, JuliaSource source) {
        TypeDeclaration listed = entry.type();
        for (Declaration declaration : source.named(name)) {
            TypeDeclaration real = declaration.type();
            Method method = declaration.method();
            if (real != null && listed != null) {
                checkType(name, listed, real, source);
                if (!real.hasInnerConstructors() && !entry.methods().isEmpty()) {
                    checkCount(name, entry, real.fields().size(), source);
                }
            } else if (method != null && !entry.methods().isEmpty()
                    && declaration.sort() == Declaration.Sort.FUNCTION && !onlyThrows(method)
                    && method.least() != NAMESAKES.getOrDefault(name, -1)) {
                for (int count = method.least();
                        count <= Math.min(method.most(), MOST_ARGUMENTS); count++) {
                    checkCount(name, entry, count, source);
                }
            }
        }
    }

    /** {@code convert(::Type{Union{}}, slurp...)} is there to give a better error. */
    private static boolean onlyThrows(Method method) {
        return Set.of("Type{Union{}}", "Type{Bottom}").contains(method.argumentType(0).toString());
    }

    private void checkType(
            String name, TypeDeclaration listed, TypeDeclaration real, JuliaSource source) {
        require(listed.parameters().size() == real.parameters().size(), name, source, "parameters");
        require(listed.supertype().name().equals(real.supertype().name()), name, source,
                "supertype " + real.supertype());
        require((listed.sort() == TypeDeclaration.Sort.ABSTRACT)
                == (real.sort() == TypeDeclaration.Sort.ABSTRACT), name, source, "abstract");
        for (TypeDeclaration.Field field : real.fields()) {
            require(!listed.isFullyRead() || listed.field(field.name()) != null, name, source,
                    "field " + field.name());
        }
    }

    private void checkCount(String name, StandardTypes.Facts entry, int count, JuliaSource source) {
        require(entry.methods().stream().anyMatch(it -> it.takes(count)), name, source,
                count + " arguments");
    }

    /** A constant that is another name, as {@code ∈} is for {@code in}, may hold a function. */
    private void checkValue(String name, JuliaSource source) {
        boolean isLowerCase = name.charAt(0) >= 'a' && name.charAt(0) <= 'z';
        boolean hasMethods = source.named(name).stream()
                .anyMatch(it -> it.sort() == Declaration.Sort.FUNCTION);
        for (Declaration definition : source.definitions(name)) {
            TypeTree value = definition.value();
            boolean isAlias = value != null && value.sort() == TypeTree.Sort.NAME;
            require(!isLowerCase || hasMethods || isAlias
                    || StandardTypes.list("values").contains(name), name, source, "no function");
        }
    }

    private void require(boolean holds, String name, JuliaSource source, String what) {
        if (!holds) {
            faults.add(name + ": " + what + " in " + source.version);
        }
    }
}
