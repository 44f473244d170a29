package dev.julienne.layout.internal;

/** The one spelling of floats, {@code 1.0e3}, and of hexadecimal integers, {@code 0x0a}. */
final class NumberSpelling {
    /** Julia keeps a longer literal as text in the {@code Expr}, so padding would change that. */
    private static final int WIDEST_HEX = 16;

    private NumberSpelling() {}

    /** A quick yes for the commonest floats, like {@code 0.25} and {@code 12.0}. */
    static boolean isCanonical(byte[] bytes, int start, int end) {
        int point = -1;
        for (int i = start; i < end; i++) {
            if (bytes[i] == '.') {
                point = i;
            } else if (bytes[i] < '0' || bytes[i] > '9') {
                return false;
            }
        }
        return point > start && point < end - 1
                && (bytes[start] != '0' || point == start + 1)
                && (bytes[end - 1] != '0' || point == end - 2);
    }

    /** Underscores and hexadecimal floats show that the author chose the form. */
    static boolean isPlainDecimal(String literal) {
        return literal.indexOf('_') < 0 && !literal.startsWith("0x") && !literal.startsWith("0b")
                && !literal.startsWith("0o");
    }

    static String canonical(String literal) {
        if (isPlainDecimal(literal)) {
            return decimal(literal.replace('−', '-').replace('E', 'e'));
        }
        int digits = literal.length() - 2;
        boolean hexInteger = literal.startsWith("0x") && literal.indexOf('_') < 0
                && literal.indexOf('p') < 0 && literal.indexOf('P') < 0;
        if (!hexInteger || digits >= WIDEST_HEX) {
            return literal;
        }
        int width = Math.max(2, Integer.highestOneBit(2 * digits - 1));
        return "0x" + "0".repeat(width - digits) + literal.substring(2);
    }

    /** Only adds the zeros of {@code 0.5}, {@code 1.0} and {@code 1.0f3}. */
    static String withZeros(String literal) {
        if (!isPlainDecimal(literal)) {
            return literal;
        }
        int point = literal.indexOf('.');
        if (point < 0) {
            return literal.replace("f", ".0f");
        }
        boolean bare = point + 1 == literal.length()
                || !Character.isDigit(literal.charAt(point + 1));
        return (point == 0 ? "0" : "") + literal.substring(0, point + 1) + (bare ? "0" : "")
                + literal.substring(point + 1);
    }

    private static String decimal(String literal) {
        int letter = Math.max(literal.indexOf('e'), literal.indexOf('f'));
        int end = letter < 0 ? literal.length() : letter;
        int point = literal.indexOf('.');
        int last = end;
        while (point >= 0 && last > point + 1 && literal.charAt(last - 1) == '0') {
            last--;
        }
        String fraction = point < 0 || last == point + 1 ? "0" : literal.substring(point + 1, last);
        String mantissa =
                withoutLeadingZeros(literal.substring(0, point < 0 ? end : point)) + "." + fraction;
        if (letter < 0) {
            return mantissa;
        }
        int digits = Character.isDigit(literal.charAt(letter + 1)) ? letter + 1 : letter + 2;
        return mantissa + literal.substring(letter, digits)
                + withoutLeadingZeros(literal.substring(digits));
    }

    private static String withoutLeadingZeros(String digits) {
        int first = 0;
        while (first < digits.length() && digits.charAt(first) == '0') {
            first++;
        }
        return first == digits.length() ? "0" : digits.substring(first);
    }
}
