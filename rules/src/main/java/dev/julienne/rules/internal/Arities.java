package dev.julienne.rules.internal;

import dev.julienne.outline.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Words how many positional arguments some methods take. */
public final class Arities {
    private Arities() {}

    /** {@code 1 or 3 to 4}. */
    public static String describe(List<Method> methods) {
        List<Method> sorted =
                methods.stream().sorted(Comparator.comparingInt(Method::least)).toList();
        List<String> ranges = new ArrayList<>();
        for (int i = 0; i < sorted.size();) {
            int least = sorted.get(i).least();
            int most = least;
            while (i < sorted.size() && sorted.get(i).least() <= most) {
                most = Math.max(most, sorted.get(i++).most());
            }
            ranges.add(least + (most == least ? ""
                    : most == Integer.MAX_VALUE ? " or more" : " to " + most));
        }
        return String.join(" or ", ranges);
    }
}
