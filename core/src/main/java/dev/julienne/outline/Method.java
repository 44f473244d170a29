package dev.julienne.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method takes.
 *
 * @param least the fewest positional arguments
 * @param most the most, which may be {@link Integer#MAX_VALUE}
 * @param names those of the positional arguments; empty for one that has none
 * @param argumentTypes those of the positional arguments; {@link TypeTree#ANY} where there is none
 * @param selfType the type in {@code (f::F)(x)}, or for {@code A{T}(x)} an application with no
 *     path; otherwise null
 * @param typeParameters those of every {@code where}, outermost first
 * @param keywords the names of all keywords, but for a splat
 * @param keywordTypes one for each of the keywords
 * @param requiredKeywords those that have no default
 * @param literalKeywords those whose default is a number, a string, a symbol or the like
 * @param isExact false if an interpolation, a macro or a local variable hides part of a type
 * @param constructs whether all that it returns comes from {@code new}, or from a call of its own
 *     name
 */
public record Method(int least, int most, List<String> names, List<TypeTree> argumentTypes,
        @Nullable TypeTree selfType, List<TypeTree> typeParameters, List<String> keywords,
        List<TypeTree> keywordTypes, List<String> requiredKeywords, List<String> literalKeywords,
        boolean takesAnyKeyword, boolean isExact, boolean constructs) {

    /**
     * A method whose types are spelled as by {@link #types} and {@link #self}.
     *
     * @deprecated Nothing can be resolved in such types. Give trees.
     */
    @Deprecated
    public Method(int least, int most, List<String> names, List<String> types, String self,
            List<String> keywords, List<String> requiredKeywords, boolean takesAnyKeyword,
            boolean isExact) {
        this(least, most, names, types.stream().map(TypeSpelling::read).toList(),
                self.isEmpty() ? null : TypeSpelling.read(self), List.of(), keywords,
                Collections.nCopies(keywords.size(), TypeTree.ANY), requiredKeywords, List.of(),
                takesAnyKeyword, isExact, false);
    }

    public boolean takes(int arguments) {
        return least <= arguments && arguments <= most;
    }

    public boolean takesKeyword(String name) {
        return takesAnyKeyword || keywords.contains(name);
    }

    /** The type of the positional argument at an index from 0, also under a splat or a Vararg. */
    public TypeTree argumentType(int index) {
        int last = argumentTypes.size() - 1;
        if (most != Integer.MAX_VALUE) {
            return index <= last ? argumentTypes.get(index) : TypeTree.UNKNOWN;
        } else if (!isExact || last < 0) {
            // A splice may stand for any number of arguments.
            return TypeTree.UNKNOWN;
        } else if (index < last) {
            return argumentTypes.get(index);
        }
        TypeTree rest = argumentTypes.get(last);
        boolean hasElement = rest.sort() == TypeTree.Sort.SPLAT
                || (rest.sort() == TypeTree.Sort.APPLICATION && !rest.children().isEmpty());
        return hasElement ? rest.children().get(0) : TypeTree.UNKNOWN;
    }

    /**
     * The {@link #argumentTypes}, spelled so that equal text means equal types in one module: no
     * blanks, {@code ...} after a splat, and each type variable as {@code #1}, with its bounds
     * where it first stands.
     */
    public List<String> types() {
        List<String> all = spelled(argumentTypes);
        return List.copyOf(all.subList(1, all.size()));
    }

    /** The {@link #selfType}, spelled as {@link #types} are; empty if there is none. */
    public String self() {
        return new TypeSpelling(typeParameters).of(selfType);
    }

    /**
     * The entries that it makes in its function's table, each as {@link #self} and then the types.
     * An optional argument adds one without it. None if it is not {@link #isExact exact}.
     */
    public List<List<String>> signatures() {
        List<List<String>> signatures = new ArrayList<>(1);
        int size = argumentTypes.size();
        int fixed = most == Integer.MAX_VALUE ? size - 1 : size;
        for (int count = least; isExact && count <= size; count++) {
            if (count < fixed || count == size) {
                signatures.add(spelled(widened(argumentTypes.subList(0, count))));
            }
        }
        return signatures;
    }

    private List<String> spelled(List<TypeTree> types) {
        TypeSpelling spelling = new TypeSpelling(typeParameters);
        List<String> spelled = new ArrayList<>(types.size() + 1);
        spelled.add(spelling.of(selfType));
        for (TypeTree type : types) {
            spelled.add(spelling.of(type));
        }
        return spelled;
    }

    /** {@code x::T where {T <: Real}} is {@code x::Real}, unless something else has a T. */
    private List<TypeTree> widened(List<TypeTree> types) {
        if (typeParameters.isEmpty()) {
            return types;
        }
        List<TypeTree> widened = new ArrayList<>(types.size());
        for (TypeTree type : types) {
            TypeTree parameter = type.sort() != TypeTree.Sort.VARIABLE ? null
                    : TypeSpelling.parameterNamed(typeParameters, type.name());
            widened.add(parameter != null && parameter.children().size() == 1
                    && occurrences(type.name(), types) == 1 ? parameter.children().get(0) : type);
        }
        return widened;
    }

    private int occurrences(String variable, List<TypeTree> types) {
        int count = selfType == null ? 0 : selfType.occurrences(variable);
        for (TypeTree type : types) {
            count += type.occurrences(variable);
        }
        for (TypeTree parameter : typeParameters) {
            count += parameter.occurrences(variable);
        }
        return count;
    }

    /** The names in its types, such as {@code [Base, Dict]}, but for its own type variables. */
    public List<List<String>> typeNames() {
        List<List<String>> paths = new ArrayList<>();
        if (selfType != null) {
            selfType.collectNames(paths);
        }
        for (TypeTree type : argumentTypes) {
            type.collectNames(paths);
        }
        for (TypeTree parameter : typeParameters) {
            for (TypeTree bound : parameter.children()) {
                if (!bound.equals(TypeTree.ANY)) {
                    bound.collectNames(paths);
                }
            }
        }
        return paths;
    }
}
