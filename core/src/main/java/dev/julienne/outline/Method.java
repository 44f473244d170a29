package dev.julienne.outline;

import java.util.ArrayList;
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

    /**
     * The entries that it makes in its function's table, each as {@link #self} and then the types.
     * An optional argument adds one without it. None if it is not {@link #isExact exact}.
     */
    public List<List<String>> signatures() {
        List<List<String>> signatures = new ArrayList<>();
        int fixed = most == Integer.MAX_VALUE ? types.size() - 1 : types.size();
        for (int count = least; isExact && count <= types.size(); count++) {
            if (count < fixed || count == types.size()) {
                List<String> signature = new ArrayList<>(List.of(self));
                for (String type : types.subList(0, count)) {
                    signature.add(widened(type, count));
                }
                signatures.add(signature);
            }
        }
        return signatures;
    }

    /** {@code x::T where {T <: Real}} is {@code x::Real}, unless another argument has a T. */
    private String widened(String type, int count) {
        if (!type.startsWith("#") || type.endsWith("...") || type.contains("(>:")) {
            return type;
        }
        int bound = type.indexOf("(<:");
        String variable = bound < 0 ? type : type.substring(0, bound);
        String all = self + types.subList(0, count);
        if (all.indexOf(variable) != all.lastIndexOf(variable) || type.indexOf('{') == 2) {
            return type;
        }
        return bound < 0 ? "Any" : type.substring(bound + "(<:".length(), type.length() - 1);
    }

    /** The names in its types, such as {@code [Base, Dict]}, but for its own type variables. */
    public List<List<String>> typeNames() {
        List<List<String>> paths = new ArrayList<>();
        for (String word : (self + "," + String.join(",", types)).split("[^\\p{L}\\p{N}_.!#]+")) {
            if (!word.isEmpty() && Character.isJavaIdentifierStart(word.charAt(0))) {
                paths.add(List.of(word.split("\\.")));
            }
        }
        return paths;
    }

    public boolean takesKeyword(String name) {
        return takesAnyKeyword || keywords.contains(name);
    }
}
