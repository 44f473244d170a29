package dev.julienne.outline;

import java.util.List;

/**
 * What a method takes.
 *
 * @param least the fewest positional arguments
 * @param most the most, which may be {@link Integer#MAX_VALUE}
 * @param names those of the positional arguments; empty for one that has none
 * @param types those of the positional arguments, spelled so that equal text means equal types in
 *     one module: no blanks, {@code Any} where there is none, {@code ...} after a splat, and each
 *     type variable as {@code #1}, with its bounds where it first stands
 * @param self in the same spelling, the {@code {T}} of {@code A{T}(x)} or the type in {@code
 *     (f::F)(x)}; otherwise empty
 * @param keywords the names of all keywords, but for a splat
 * @param requiredKeywords those that have no default
 * @param isExact false if an interpolation or a macro hides part of a type
 */
public record Method(int least, int most, List<String> names, List<String> types, String self,
        List<String> keywords, List<String> requiredKeywords, boolean takesAnyKeyword,
        boolean isExact) {
    public boolean takes(int arguments) {
        return least <= arguments && arguments <= most;
    }

    public boolean takesKeyword(String name) {
        return takesAnyKeyword || keywords.contains(name);
    }
}
