package dev.julienne.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as the source writes it, with no name resolved. Immutable. Trees that differ only in
 * blanks, parentheses and trailing commas are equal.
 */
public final class TypeTree {
    /** What stands where no type is written. */
    public static final TypeTree ANY = named(List.of("Any"));
    public static final TypeTree UNKNOWN = of(Sort.UNKNOWN, List.of(), List.of());

    /** The forms of a type. Later releases may add forms. */
    public enum Sort {
        /** {@code Base.Dict}: a path. */
        NAME,
        /** A use of a type variable: its name. */
        VARIABLE,
        /** {@code L <: T <: U}: a variable's name; its upper bound, and perhaps its lower one. */
        PARAMETER,
        /** {@code Dict{K, V}}: a path, and the arguments. */
        APPLICATION,
        /** {@code Vector{T} where T}: the body, then each {@link #PARAMETER}, outermost first. */
        WHERE,
        /** {@code <:Real}: the bound. */
        SUBTYPE,
        /** The {@code T...} of a method's last argument: the type of each value. */
        SPLAT,
        /** {@code typeof(f)}: the callee, and then the arguments. */
        CALL,
        /** {@code 2} or {@code :a}, or a sign within an {@link #EXPRESSION}: its text. */
        LITERAL,
        /** Any other code, such as {@code N + 1}: its pieces in order. */
        EXPRESSION,
        /** A macro call, a local variable, or an interpolation whose value is not known. */
        UNKNOWN
    }

    private final Sort sort;
    private final List<String> path;
    private final List<TypeTree> children;
    private final String name;
    private final boolean isExact;

    private TypeTree(Sort sort, List<String> path, List<TypeTree> children) {
        this.sort = sort;
        this.path = List.copyOf(path);
        this.children = List.copyOf(children);
        name = path.isEmpty() ? "" : path.get(path.size() - 1);
        boolean isKnown = sort != Sort.UNKNOWN;
        for (int i = 0; i < children.size(); i++) {
            isKnown &= children.get(i).isExact;
        }
        isExact = isKnown;
    }

    /** A tree with the path and the children that its {@link Sort} lists. */
    public static TypeTree of(Sort sort, List<String> path, List<TypeTree> children) {
        return new TypeTree(sort, path, children);
    }

    public static TypeTree named(List<String> path) {
        return new TypeTree(Sort.NAME, path, List.of());
    }

    public Sort sort() {
        return sort;
    }

    /** The name after any modules, a variable's name or a literal's text; otherwise empty. */
    public List<String> path() {
        return path;
    }

    /** The last of the {@link #path}, or the empty string. */
    public String name() {
        return name;
    }

    public List<TypeTree> children() {
        return children;
    }

    /** Whether no part of it is {@link Sort#UNKNOWN}. */
    public boolean isExact() {
        return isExact;
    }

    /** How often a type variable occurs in it. */
    public int occurrences(String variable) {
        int count = sort == Sort.VARIABLE && name().equals(variable) ? 1 : 0;
        for (int i = 0; i < children.size(); i++) {
            count += children.get(i).occurrences(variable);
        }
        return count;
    }

    /** Adds the path of each global name in it. */
    public void collectNames(List<List<String>> paths) {
        if ((sort == Sort.NAME || sort == Sort.APPLICATION) && !path.isEmpty()) {
            paths.add(path);
        }
        for (int i = 0; i < children.size(); i++) {
            children.get(i).collectNames(paths);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof TypeTree that && sort == that.sort
                && name().equals(that.name()) && path.equals(that.path)
                && children.equals(that.children));
    }

    @Override
    public int hashCode() {
        return path.hashCode() * 31 + children.hashCode();
    }

    /** As Julia source, without blanks. */
    @Override
    public String toString() {
        return new TypeSpelling(List.of()).of(this);
    }
}
