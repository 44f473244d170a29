package dev.julienne.project.internal.baseline;

import java.util.List;

/**
 * One recorded finding: a line of five fields with tabs between them. Two entries may have the same
 * line and still stand for two findings, so an entry equals only itself.
 */
public final class BaselineEntry {
    /** Stands for a definition or a subject where there is none. */
    static final String NONE = "-";
    private static final int FIELDS = 5;
    private static final int CHECKSUM_DIGITS = 8;
    private static final String HEX = "0123456789abcdef";

    /** From the baseline's folder, with forward slashes. */
    public final String path;
    public final String rule;
    final boolean isInDefinition;
    /** The rule, the definition and the subject, which a finding must share to be hidden. */
    final String key;
    /** The key and a checksum of the surroundings, which tells apart findings with one key. */
    final String exactKey;
    final String line;

    private BaselineEntry(String path, String rule, String definition, String subject,
            String checksum) {
        this.path = path;
        this.rule = rule;
        isInDefinition = !definition.equals(NONE);
        key = rule + "\t" + escaped(definition) + "\t" + escaped(subject);
        exactKey = key + "\t" + checksum;
        line = escaped(path) + "\t" + exactKey;
    }

    static BaselineEntry of(
            String path, String rule, String definition, String subject, String surroundings) {
        // Java's specification fixes this hash.
        String digits = Integer.toHexString(surroundings.hashCode());
        return new BaselineEntry(path, rule, definition.isEmpty() ? NONE : definition,
                subject.isEmpty() ? NONE : subject,
                "0".repeat(CHECKSUM_DIGITS - digits.length()) + digits);
    }

    static BaselineEntry parse(String line, int number) throws BaselineException {
        String[] fields = line.split("\t", -1);
        if (fields.length != FIELDS || List.of(fields).contains("")) {
            throw new BaselineException(number, "an entry has five fields with tabs between them:"
                    + " path, rule, definition, subject and checksum");
        } else if (!consistsOf(fields[1], "abcdefghijklmnopqrstuvwxyz0123456789-")) {
            throw new BaselineException(number, "the second field is not a rule's id");
        } else if (fields[4].length() != CHECKSUM_DIGITS || !consistsOf(fields[4], HEX)) {
            throw new BaselineException(number, "the checksum is not eight hexadecimal digits");
        }
        String path = unescaped(fields[0], number);
        String enclosed = "/" + path + "/";
        boolean leavesFolder = enclosed.contains("//") || enclosed.contains("/../");
        if (leavesFolder || enclosed.contains("/./") || path.indexOf('\0') >= 0) {
            throw new BaselineException(number, "the path must lead down from this file's folder");
        }
        return new BaselineEntry(path, fields[1], unescaped(fields[2], number),
                unescaped(fields[3], number), fields[4]);
    }

    private static boolean consistsOf(String text, String characters) {
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Spells as {@code \xhh} what would end a field or a line, or start a comment. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c == '\\' || (i == 0 && c == '#')) {
                out.append("\\x").append(HEX.charAt(c >> 4)).append(HEX.charAt(c & 15));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static String unescaped(String field, int number) throws BaselineException {
        StringBuilder out = new StringBuilder(field.length());
        int done = 0;
        for (int i = field.indexOf('\\'); i >= 0; i = field.indexOf('\\', done)) {
            out.append(field, done, i);
            done = i + 4;
            if (done > field.length() || field.charAt(i + 1) != 'x'
                    || !consistsOf(field.substring(i + 2, done), HEX)) {
                throw new BaselineException(number, "a backslash must start `\\xhh`");
            }
            out.append((char) Integer.parseInt(field, i + 2, done, 16));
        }
        return out.append(field, done, field.length()).toString();
    }

    @Override
    public String toString() {
        return line;
    }
}
