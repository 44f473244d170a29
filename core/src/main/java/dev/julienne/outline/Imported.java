package dev.julienne.outline;

import java.util.List;

/**
 * One item of a {@code using} or {@code import}.
 *
 * @param place that of the item
 * @param dots how many dots lead the path: one for the module itself, two for its parent
 * @param path all of it: {@code [A, B, c]} for {@code using A.B: c}
 * @param name what it is called here
 * @param isReexported whether it stands under {@code @reexport}
 */
public record Imported(int section, Place place, int dots, List<String> path, String name,
        Form form, boolean isReexported, Guard guard) implements Entry {
    /** How it is spelled. */
    public enum Form {
        /** {@code using A}, which brings all that A exports. */
        USING_ALL,
        /** {@code using A: b}. */
        USING_NAME,
        /** {@code import A}, {@code import A.b} or {@code import A: b}, which may be extended. */
        IMPORT
    }
}
