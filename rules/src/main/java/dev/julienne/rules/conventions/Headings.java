package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.rules.internal.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections that the Julia manual names. */
final class Headings {
    static final String ARGUMENTS = "Arguments";
    static final String EXAMPLES = "Examples";
    static final String IMPLEMENTATION = "Implementation";

    private Headings() {}

    /** The standard title that this one is, or nearly is. */
    static @Nullable String standardTitle(String title) {
        String word = bare(title);
        return switch (word) {
            case "" -> null;
            case "arguments", "args", "arg", "argument(s)", "parameters", "params" -> ARGUMENTS;
            case "examples", "example(s)", "example usage", "usage example", "usage examples" ->
                    EXAMPLES;
            case "implementation", "impl" -> IMPLEMENTATION;
            // A list of the types that implement an interface.
            case "implementations" -> null;
            default -> Text.isTypo(word, "arguments") ? ARGUMENTS
                    : Text.isTypo(word, "examples") || Text.isTypo(word, "example") ? EXAMPLES
                    : Text.isTypo(word, "implementation") ? IMPLEMENTATION : null;
        };
    }

    /** The blocks after the one at {@code index}, up to the next header. */
    static List<Block> body(List<Block> blocks, int index) {
        int end = index + 1;
        while (end < blocks.size() && blocks.get(end).type() != Block.Type.HEADER) {
            end++;
        }
        return blocks.subList(index + 1, end);
    }

    static boolean saysParameters(String title) {
        String word = bare(title);
        return word.equals("parameters") || word.equals("params");
    }

    /** In lower case and without markup; empty if it cannot be near a standard title. */
    private static String bare(String title) {
        int start = 0;
        int end = title.length();
        while (start < end && "*_ ".indexOf(title.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && "*_ :.".indexOf(title.charAt(end - 1)) >= 0) {
            end--;
        }
        boolean fits = end - start <= IMPLEMENTATION.length() + 1
                && title.indexOf(Docstring.INTERPOLATION) < 0;
        return fits ? title.substring(start, end).toLowerCase(Locale.ROOT) : "";
    }
}
