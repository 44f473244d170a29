package dev.julienne.manual;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.docs.Page;
import dev.julienne.outline.Place;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts an {@code @docs} block into its entries, so that one which is no Julia spoils no other. */
final class DocsBlock {
    /**
     * One expression.
     *
     * @param code without its comments
     * @param target null if it is not Julia
     * @param isSure false where Documenter may not look, as in a list
     */
    record WrittenEntry(Place place, String code, @Nullable DocTarget target, ModuleName module,
            boolean isCanonical, boolean isSure) {}

    private DocsBlock() {}

    /** Whether the fence of an {@code @docs} or {@code @autodocs} block lets links lead there. */
    static boolean isCanonical(Block block) {
        return !block.info().replace(" ", "").contains("canonical=false");
    }

    static List<WrittenEntry> itemsOf(
            Block block, Page page, SourceText source, ModuleName module) {
        List<WrittenEntry> items = new ArrayList<>();
        boolean isCanonical = isCanonical(block);
        List<String> lines = withoutComments(block.lines());
        int next = 0;
        while (next < lines.size()) {
            int first = next;
            int open = 0;
            do {
                open += opened(lines.get(next++));
            } while (next < lines.size() && (open > 0 || goesOn(lines.get(next - 1))));
            String code = String.join("\n", lines.subList(first, next)).strip();
            if (!code.isEmpty()) {
                String line = lines.get(first);
                int index = block.lines().get(first).start();
                int start = page.sourceStart(index + line.indexOf(code.charAt(0)));
                int end = page.sourceEnd(index + line.stripTrailing().length());
                items.add(new WrittenEntry(new Place(start, end, source.lineOf(start)), code,
                        DocTarget.of(code), module, isCanonical, block.parent() == null));
            }
        }
        return items;
    }

    /** Blanks stand in for the comments, which keeps the columns. */
    private static List<String> withoutComments(List<Line> lines) {
        List<String> result = new ArrayList<>(lines.size());
        int depth = 0;
        for (Line line : lines) {
            String text = line.text();
            if (depth == 0 && text.indexOf('#') < 0) {
                result.add(text);
                continue;
            }
            StringBuilder code = new StringBuilder();
            boolean isInString = false;
            while (code.length() < text.length()) {
                int at = code.length();
                boolean opens = !isInString && text.startsWith("#=", at);
                if (opens || (depth > 0 && text.startsWith("=#", at))) {
                    depth += opens ? 1 : -1;
                    code.append("  ");
                } else if (depth == 0 && !isInString && text.charAt(at) == '#') {
                    break;
                } else {
                    isInString ^= depth == 0 && text.charAt(at) == '"';
                    code.append(depth == 0 ? text.charAt(at) : ' ');
                }
            }
            result.add(code.toString());
        }
        return result;
    }

    private static boolean goesOn(String line) {
        String code = line.strip();
        return code.endsWith(" where") || code.endsWith(" <:");
    }

    private static int opened(String line) {
        int open = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            open += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        }
        return open;
    }
}
