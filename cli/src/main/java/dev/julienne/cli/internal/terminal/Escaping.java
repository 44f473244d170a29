package dev.julienne.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.text.ControlCharacters;

/** Keeps users' text as text in each place where it is written. */
public final class Escaping {
    private static final String HEX = "0123456789ABCDEF";
    private static final char REPLACEMENT = '\ufffd';

    private Escaping() {}

    /** A JSON string, with its quotes. */
    public static String json(String text) {
        StringBuilder out = new StringBuilder(text.length() + 16).append('"');
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Some readers of JSON Lines also split at U+0085, U+2028 and U+2029.
            boolean isControl = c < ' ' || (c >= 0x7f && c < 0xa0) || c == 0x2028 || c == 0x2029;
            if (isControl || c == '"' || c == '\\') {
                out.append(text, done, i).append('\\');
                done = i + 1;
                if (!isControl || c == '\n') {
                    out.append(c == '\n' ? 'n' : c);
                } else {
                    appendHex(appendHex(out.append('u'), c >> 8), c);
                }
            }
        }
        return out.append(text, done, text.length()).append('"').toString();
    }

    /** An XML attribute's value, with its quotes. What XML cannot hold is replaced. */
    public static String xml(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("<>&\"'\n\r\t".indexOf(c) >= 0) {
                out.append("&#").append((int) c).append(';');
            } else {
                out.append(c < ' ' || c >= 0xfffe ? REPLACEMENT : c);
            }
        }
        return out.append('"').toString();
    }

    /** The message of a GitHub workflow command. */
    public static String githubMessage(String text) {
        return ControlCharacters.masked(
                text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    public static String githubProperty(String text) {
        return githubMessage(text).replace(":", "%3A").replace(",", "%2C");
    }

    /** A relative path with forward slashes as a URI reference. */
    public static String uri(String path) {
        StringBuilder out = new StringBuilder();
        for (byte b : path.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                appendHex(out.append('%'), b);
            }
        }
        return out.toString();
    }

    /** One word for a POSIX shell. */
    public static String shell(String word) {
        boolean plain = !word.isEmpty();
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            plain &= Character.isLetterOrDigit(c) || "/-._,:=+@".indexOf(c) >= 0;
        }
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static StringBuilder appendHex(StringBuilder out, int oneByte) {
        return out.append(HEX.charAt((oneByte >> 4) & 15)).append(HEX.charAt(oneByte & 15));
    }
}
