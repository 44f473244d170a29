package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Line;
import dev.julienne.rules.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A call in a docstring's signature. It need not be Julia: {@code f([rng,] x[, y]; <options>)}. */
final class ShownCall {
    /** These stand for any keywords, also without their dots. */
    private static final Set<String> PLACEHOLDERS = Set.of("args", "keywords", "kw", "kwarg",
            "kwargs", "kwds", "kws", "options", "opts", "params", "parameters");

    /** A name, and its index in the docstring. */
    record ShownName(String name, int start) {}

    final ShownName callee;
    final List<ShownName> keywords = new ArrayList<>();
    /** Each {@code a = 1} before the semicolon, which may be a keyword too. */
    final List<ShownName> defaulted = new ArrayList<>();
    int required;
    /** How many stand in square brackets. */
    int optional;
    boolean isOpenEnded;

    private final String text;
    private boolean isPastSemicolon;

    private ShownCall(String text, ShownName callee) {
        this.text = text;
        this.callee = callee;
    }

    /** The calls of {@code name} that open a line of the block, but for any that is unclear. */
    static List<ShownCall> allIn(Block signature, String name, Docstring docstring) {
        String text = docstring.text();
        List<ShownCall> calls = new ArrayList<>();
        int done = 0;
        for (Line line : signature.lines()) {
            int start = Text.skipBlanks(text, line.start());
            int result = line.text().indexOf(" = ");
            if (text.startsWith("function ", start)) {
                start += "function ".length();
            } else if (result > 0 && result < line.text().indexOf('(')) {
                start = line.start() + result + " = ".length();
            }
            int end = Text.qualifiedNameEnd(text, start);
            int from = end - name.length();
            if (start >= done && text.startsWith(name, from) && text.startsWith("(", end)
                    && (from == start || (from > start && text.charAt(from - 1) == '.'))) {
                ShownCall call = new ShownCall(text, new ShownName(name, from));
                done = call.read(end + 1, signature.end());
                if (done < 0) {
                    break;
                }
                calls.add(call);
            }
        }
        return calls;
    }

    /** The most positional arguments that it shows. */
    int most() {
        return required + optional + defaulted.size();
    }

    /** Returns the index after the closing parenthesis, or -1 if this is not understood. */
    private int read(int from, int limit) {
        int brackets = 0;
        int item = -1;
        int itemEnd = -1;
        boolean isOptional = false;
        for (int i = from; i >= 0 && i < limit;) {
            char c = text.charAt(i);
            boolean opensOption =
                    c == '[' && (item < 0 || isSeparator(Text.skipBlanks(text, i + 1)));
            if (c == ',' || c == ';' || c == ')') {
                if (item >= 0 && !add(item, text.substring(item, itemEnd), isOptional)) {
                    return -1;
                } else if (c == ')') {
                    required += text.startsWith(" do", i + 1)
                            && Text.nameEnd(text, i + 2) == i + ") do".length() ? 1 : 0;
                    return i + 1;
                }
                isPastSemicolon |= c == ';';
                item = -1;
                i++;
            } else if (opensOption || c == ']' || c <= ' ') {
                brackets += opensOption ? 1 : c == ']' ? -1 : 0;
                i++;
            } else if (c == '#') {
                i = text.indexOf('\n', i);
            } else {
                isOptional = item < 0 ? brackets > 0 : isOptional;
                item = item < 0 ? i : item;
                i = afterPiece(i, limit);
                itemEnd = i;
            }
        }
        return -1;
    }

    private boolean isSeparator(int index) {
        return text.startsWith(",", index) || text.startsWith(";", index);
    }

    /** Steps over a character, a quoted literal, or a pair of brackets with all within it. */
    private int afterPiece(int start, int limit) {
        int depth = 0;
        for (int i = start; i < limit; i++) {
            char c = text.charAt(i);
            if (c == '"') {
                i = text.indexOf('"', i + 1);
                if (i < 0) {
                    return -1;
                }
            } else if (c == '\'' && text.startsWith("'", i + 2)) {
                i += 2;
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (depth <= 0) {
                return i + 1;
            }
        }
        return -1;
    }

    private boolean add(int start, String item, boolean isOptional) {
        int nameEnd = Text.qualifiedNameEnd(item, 0);
        String name = item.substring(0, nameEnd);
        String rest = item.substring(nameEnd).strip();
        boolean hasDefault = hasDefault(rest);
        boolean isProse =
                nameEnd > 0 && Text.qualifiedNameEnd(rest, 0) > 0 && !item.contains("..");
        boolean lacksComma = !hasDefault && item.indexOf('\n') >= 0
                && item.indexOf("::") != item.lastIndexOf("::");
        boolean isEllipsis = item.endsWith("..") || item.endsWith("…") || item.contains("...::");
        // `f(A[i, j])` sketches what the function does, and is no signature.
        boolean isSketch = nameEnd > 0 && item.startsWith("[", nameEnd) && !hasDefault;
        if (item.indexOf(Docstring.INTERPOLATION) == 0 || isProse || lacksComma || isSketch) {
            return false;
        } else if (isEllipsis || item.startsWith("<") || Text.mentions(rest, "Vararg")
                || (!hasDefault && PLACEHOLDERS.contains(name))) {
            isOpenEnded |= !isPastSemicolon;
        } else if (isPastSemicolon) {
            if (nameEnd > 0 && name.indexOf('.') < 0
                    && (rest.isEmpty() || rest.startsWith("::") || hasDefault)) {
                keywords.add(new ShownName(name, start));
            }
        } else if (hasDefault) {
            defaulted.add(new ShownName(name, start));
        } else if (isOptional || item.endsWith("?")) {
            optional++;
        } else {
            required++;
        }
        return true;
    }

    /** True for {@code ::T = 1}, but not for {@code => b} or {@code (a = 1,)}. */
    private static boolean hasDefault(String rest) {
        int equals = rest.indexOf('=');
        return equals >= 0 && !rest.startsWith("=>", equals) && !rest.startsWith("(");
    }
}
