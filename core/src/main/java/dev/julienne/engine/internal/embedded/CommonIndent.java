package dev.julienne.engine.internal.embedded;

import java.util.ArrayList;
import java.util.List;

/** The blanks that all lines of a uniformly indented block start with. */
final class CommonIndent {
    private CommonIndent() {}

    static String of(List<String> lines) {
        String margin = null;
        for (String line : lines) {
            if (line.isBlank()) {
                continue;
            }
            int end = 0;
            while ((line.charAt(end) == ' ' || line.charAt(end) == '\t') && (margin == null
                    || (end < margin.length() && margin.charAt(end) == line.charAt(end)))) {
                end++;
            }
            margin = line.substring(0, end);
        }
        return margin == null ? "" : margin;
    }

    static List<String> strip(String margin, List<String> lines) {
        List<String> stripped = new ArrayList<>(lines.size());
        for (String line : lines) {
            stripped.add(line.startsWith(margin) ? line.substring(margin.length()) : "");
        }
        return stripped;
    }
}
