package dev.julienne.project.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor in JSON. Unlike a library's reader it gives each value's offsets, and passes over a long
 * string without decoding it. As in Python, {@code NaN} and {@code Infinity} are numbers.
 */
public final class JsonScanner {
    /** What {@link #peek} gives at the end of the bytes. */
    public static final int END = -1;
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final List<String> WORDS =
            List.of("true", "false", "null", "NaN", "Infinity", "-Infinity");
    private static final boolean[] ENDS_PLAIN_TEXT = new boolean[256];

    static {
        Arrays.fill(ENDS_PLAIN_TEXT, 0, ' ', true);
        ENDS_PLAIN_TEXT['"'] = true;
        ENDS_PLAIN_TEXT['\\'] = true;
    }

    private final byte[] bytes;
    private int position;
    private int line = 1;
    private int lineStart;

    /** Starts after a byte-order mark, if there is one. */
    public JsonScanner(byte[] bytes) {
        this.bytes = bytes;
        position = at(0) == 0xEF && at(1) == 0xBB && at(2) == 0xBF ? 3 : 0;
        lineStart = position;
    }

    /** Whether the bytes are one or more objects or arrays, as in JSON and JSON Lines. */
    public static boolean isDocument(byte[] bytes) {
        JsonScanner json = new JsonScanner(bytes);
        try {
            do {
                if (json.peek() != '{' && json.peek() != '[') {
                    return false;
                }
                json.skipValue();
            } while (json.peek() != END);
            return true;
        } catch (JsonException notJson) {
            return false;
        }
    }

    public int position() {
        return position;
    }

    public int line() {
        return line;
    }

    /** Moves past blanks, and returns the byte after them. */
    public int peek() {
        for (int next = at(position); true; next = at(++position)) {
            if (next == '\n') {
                line++;
                lineStart = position + 1;
            } else if (next != ' ' && next != '\t' && next != '\r') {
                return next;
            }
        }
    }

    /** Enters an object and returns its first key, or null if it is empty. */
    public @Nullable String firstKey() throws JsonException {
        expect('{', "an object");
        return accept('}') ? null : key();
    }

    /** After a member's value: the next key, or null at the object's end. */
    public @Nullable String nextKey() throws JsonException {
        return continues('}') ? key() : null;
    }

    /** Enters an array, and returns whether it has an element. */
    public boolean firstElement() throws JsonException {
        expect('[', "an array");
        return !accept(']');
    }

    /** After an element: whether another follows. */
    public boolean nextElement() throws JsonException {
        return continues(']');
    }

    /** Reads a string. Bytes that are not UTF-8 become U+FFFD. */
    public String string() throws JsonException {
        peek();
        int start = position + 1;
        skipString();
        String spelled = new String(bytes, start, position - 1 - start, UTF_8);
        StringBuilder text = new StringBuilder(spelled.length());
        int done = 0;
        for (int i = spelled.indexOf('\\'); i >= 0; i = spelled.indexOf('\\', done)) {
            text.append(spelled, done, i);
            boolean isCode = spelled.charAt(i + 1) == 'u';
            done = i + (isCode ? 6 : 2);
            text.append(isCode ? (char) Integer.parseInt(spelled, i + 2, done, 16)
                    : ESCAPED.charAt(ESCAPES.indexOf(spelled.charAt(i + 1))));
        }
        return text.append(spelled, done, spelled.length()).toString();
    }

    /** Checks a value and moves past it. Nesting takes no stack. */
    public void skipValue() throws JsonException {
        BitSet isObjectAtDepth = new BitSet();
        int depth = 0;
        do {
            int first = peek();
            if (first != '{' && first != '[') {
                skipScalar(first);
            } else if (first == '{' ? firstKey() != null : firstElement()) {
                isObjectAtDepth.set(++depth, first == '{');
                continue;
            }
            while (depth > 0 && !(isObjectAtDepth.get(depth) ? nextKey() != null : nextElement())) {
                depth--;
            }
        } while (depth > 0);
    }

    /** An error at the cursor. */
    public JsonException expected(String what) {
        int column = 1;
        for (int i = lineStart; i < Math.min(position, bytes.length); i++) {
            column += (bytes[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        String cause = position >= bytes.length ? ", but the file ends"
                : startsWith("<<<<<<<") ? ", but found the marker of a merge conflict" : "";
        return new JsonException(line, column, "expected " + what + cause);
    }

    private String key() throws JsonException {
        String key = string();
        expect(':', "`:`");
        return key;
    }

    private boolean continues(char closer) throws JsonException {
        if (accept(',')) {
            return true;
        }
        expect(closer, closer == ']' ? "`,` or `]`" : "`,` or `}`");
        return false;
    }

    private void skipScalar(int first) throws JsonException {
        if (first == '"') {
            skipString();
            return;
        }
        for (String word : WORDS) {
            if (startsWith(word)) {
                position += word.length();
                return;
            }
        }
        position += first == '-' ? 1 : 0;
        if (at(position) == '0') {
            position++;
        } else {
            skipDigits("a value");
        }
        if (at(position) == '.') {
            position++;
            skipDigits("a digit");
        }
        if (at(position) == 'e' || at(position) == 'E') {
            position += at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1;
            skipDigits("a digit");
        }
    }

    private void skipDigits(String what) throws JsonException {
        int start = position;
        while (at(position) >= '0' && at(position) <= '9') {
            position++;
        }
        if (position == start) {
            throw expected(what);
        }
    }

    private void skipString() throws JsonException {
        expect('"', "a string");
        for (position = endOfPlainText(bytes, position); at(position) == '\\';
                position = endOfPlainText(bytes, position)) {
            skipEscape();
        }
        if (at(position) != '"') {
            throw expected("the string's closing quote");
        }
        position++;
    }

    /** Nearly all of a notebook with images passes through this loop. */
    private static int endOfPlainText(byte[] bytes, int start) {
        boolean[] ends = ENDS_PLAIN_TEXT;
        int i = start;
        while (i < bytes.length && !ends[bytes[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    private void skipEscape() throws JsonException {
        int letter = at(++position);
        if (letter != 'u' && ESCAPES.indexOf(letter) < 0) {
            throw expected("an escape");
        }
        position++;
        for (int left = letter == 'u' ? 4 : 0; left > 0; left--, position++) {
            if (Character.digit(at(position), 16) < 0) {
                throw expected("a hexadecimal digit");
            }
        }
    }

    private boolean startsWith(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (at(position + i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean accept(char wanted) {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted, String what) throws JsonException {
        if (!accept(wanted)) {
            throw expected(what);
        }
    }

    private int at(int offset) {
        return offset < bytes.length ? bytes[offset] & 0xFF : END;
    }
}
