package dev.julienne.project.internal.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.project.internal.json.JsonException;
import dev.julienne.project.internal.json.JsonScanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A code cell's {@code source}: its text, and how the file spells it. */
public final class Cell {
    /** Its place among all cells of the notebook, from 1. */
    public final int number;
    public final String text;
    /** The offsets of the JSON value. */
    final int start;
    final int end;
    private final byte[] file;
    private final List<Element> elements = new ArrayList<>();
    private final int firstFileLine;
    /** For each line of the text, the line of the file on which it starts. */
    private final List<Integer> fileLines = new ArrayList<>();

    /** One JSON string, with its offsets. */
    private record Element(int start, int end, String text) {}

    /** Reads a string or an array of strings. */
    Cell(int number, byte[] file, JsonScanner json) throws JsonException {
        this.number = number;
        this.file = file;
        boolean isArray = json.peek() != '"';
        start = json.position();
        firstFileLine = json.line();
        StringBuilder joined = new StringBuilder();
        boolean startsLine = true;
        for (boolean more = !isArray || json.firstElement(); more;
                more = isArray && json.nextElement()) {
            json.peek();
            int elementStart = json.position();
            String piece = json.string();
            elements.add(new Element(elementStart, json.position(), piece));
            joined.append(piece);
            for (int i = 0; i < piece.length(); i++) {
                if (startsLine) {
                    fileLines.add(json.line());
                }
                startsLine = piece.charAt(i) == '\n';
            }
        }
        end = json.position();
        text = joined.toString();
    }

    /** The line of the file for a line of the text, both from 1. */
    public int fileLineOf(int line) {
        return fileLines.isEmpty()
                ? firstFileLine : fileLines.get(Math.min(line, fileLines.size()) - 1);
    }

    /** False if it has stray bytes or half a surrogate pair, which a rewrite would lose. */
    public boolean isRewritable() {
        byte[] spelled = Arrays.copyOfRange(file, start, end);
        return Arrays.equals(new String(spelled, UTF_8).getBytes(UTF_8), spelled)
                && new String(text.getBytes(UTF_8), UTF_8).equals(text);
    }

    /**
     * The JSON for a new text, in the form that the old one had. Lines that stay keep their bytes.
     * A cell that had no element has nothing to change.
     */
    String spell(String newText) {
        boolean escapesAll = isAscii(slice(start, end)) && !isAscii(text);
        if (file[start] == '"') {
            return quoted(newText, escapesAll);
        }
        Map<String, String> spellings = new HashMap<>();
        for (Element element : elements) {
            spellings.putIfAbsent(element.text(), slice(element.start(), element.end()));
        }
        Element first = elements.get(0);
        String opening = slice(start, first.start());
        StringJoiner array = new StringJoiner(
                elements.size() > 1 ? slice(first.end(), elements.get(1).start())
                        : "," + opening.substring(1),
                opening, slice(elements.get(elements.size() - 1).end(), end));
        for (int from = 0; from < newText.length();) {
            int lineEnd = newText.indexOf('\n', from);
            String line = newText.substring(from, lineEnd < 0 ? newText.length() : lineEnd + 1);
            String known = spellings.get(line);
            array.add(known != null ? known : quoted(line, escapesAll));
            from += line.length();
        }
        return array.toString();
    }

    private String slice(int from, int to) {
        return new String(file, from, to - from, UTF_8);
    }

    private static boolean isAscii(String text) {
        return text.getBytes(UTF_8).length == text.length();
    }

    /** As Jupyter writes a string. */
    private static String quoted(String text, boolean escapesAll) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int letter = "\"\\\b\f\n\r\t".indexOf(c);
            if (letter >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(letter));
            } else if (c < ' ' || (escapesAll && c >= 0x80)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
