package dev.julienne.syntax.internal;

import dev.julienne.text.internal.Utf8;

/** Finds the parts of the longest number that fits, in any base, and then judges them. */
final class NumberLexer extends Scanner {
    private static final String MALFORMED = "malformed number";
    private static final String OPENERS = "([{@`\"";
    /** No literal can overflow that is shorter than this and has an exponent below ten. */
    private static final int SAFE_LENGTH = 24;

    // Where each part of the number under way ends. One that is absent ends with the one before.
    private int prefixEnd;
    private int wholeEnd;
    private int fractionEnd;
    /** After the exponent's letter and sign. */
    private int markerEnd;
    private int end;

    NumberLexer(Tokens tokens) {
        super(tokens);
    }

    int number(int start) {
        int radix = bytes[start] == '0' ? Numbers.radix(at(start + 1)) : 10;
        prefixEnd = radix == 10 ? start : start + 2;
        wholeEnd = digits(prefixEnd, radix);
        fractionEnd = radix >= 10 && isPoint(wholeEnd) ? digits(wholeEnd + 1, radix) : wholeEnd;
        markerEnd = exponentMarker(fractionEnd, radix);
        end = markerEnd;
        if (markerEnd > fractionEnd) {
            end = radix == 10 ? plainDigits(markerEnd) : digits(markerEnd, 10);
        }
        if (end == wholeEnd) {
            return radix == 10 ? tokens.add(Token.INTEGER, end) : unsigned();
        }
        return radix == 10 ? decimalFloat(start) : hexadecimalFloat(start);
    }

    /** Nothing that could be taken for a digit may touch it: {@code 0b12}, {@code 0xg}. */
    private int unsigned() {
        int touching = end;
        while (isDigit(at(touching)) || Characters.startsName(codePoint(touching))) {
            touching += Utf8.length(codePoint(touching));
        }
        return end > prefixEnd && touching == end
                ? tokens.add(Token.UNSIGNED, end)
                : tokens.addInvalid(touching, MALFORMED);
    }

    private int hexadecimalFloat(int start) {
        if (markerEnd == fractionEnd) {
            return tokens.addInvalid(end, "a hexadecimal float needs an exponent with `p`");
        }
        boolean hasDigits = wholeEnd > prefixEnd || fractionEnd > wholeEnd + 1;
        return hasDigits && end > markerEnd ? finite(start) : tokens.addInvalid(end, MALFORMED);
    }

    private int decimalFloat(int start) {
        boolean endsInPoint = bytes[end - 1] == '.';
        if (fractionEnd > wholeEnd && at(wholeEnd + 1) == '_') {
            return tokens.addInvalid(wholeEnd + 2, MALFORMED);
        }
        if (markerEnd > fractionEnd && end == markerEnd) {
            return tokens.addInvalid(end, MALFORMED);
        }
        if (isPoint(end) && !Characters.takesDot(codePoint(end + 1))) {
            return tokens.addInvalid(end + 1, MALFORMED);
        }
        if (endsInPoint && Characters.takesDot(codePoint(end))) {
            return tokens.addInvalid(end,
                    "this `.` could belong to the number or to the operator; add a space");
        }
        if (endsInPoint
                && (Characters.startsName(codePoint(end)) || OPENERS.indexOf(at(end)) >= 0)) {
            return tokens.addInvalid(end,
                    "a number that ends in `.` cannot be a coefficient; write `.0` or `*`");
        }
        boolean isSmall = fractionEnd - start < SAFE_LENGTH
                && (end - markerEnd <= 1 || bytes[markerEnd - 1] == '-');
        return isSmall ? tokens.add(Token.FLOAT, end) : finite(start);
    }

    private int finite(int start) {
        if (Double.isInfinite(Numbers.floatValue(tokens.source.slice(start, end)))) {
            tokens.error(start, end, "this number is too large for its floating-point type");
        }
        return tokens.add(Token.FLOAT, end);
    }

    /** The dots of {@code 1..2} are an operator. */
    private boolean isPoint(int offset) {
        return at(offset) == '.' && at(offset + 1) != '.';
    }

    /** The offset after {@code e-} or the like. In {@code 2e} and {@code 2f(x)} there is none. */
    private int exponentMarker(int offset, int radix) {
        int letter = at(offset);
        boolean marks = radix == 10
                ? letter == 'e' || letter == 'E' || letter == 'f'
                : radix == 16 && (letter == 'p' || letter == 'P');
        if (!marks) {
            return offset;
        }
        int sign = codePoint(offset + 1);
        if (sign == '+' || sign == '-' || sign == '−') {
            return offset + 1 + Utf8.length(sign);
        }
        return radix == 16 || isDigit(sign) ? offset + 1 : offset;
    }

    private int plainDigits(int start) {
        int offset = start;
        while (isDigit(at(offset))) {
            offset++;
        }
        return offset;
    }

    /** An underscore counts if a digit follows it. */
    private int digits(int start, int radix) {
        int offset = start;
        while (isDigit(at(offset), radix)
                || (at(offset) == '_' && isDigit(at(offset + 1), radix))) {
            offset++;
        }
        return offset;
    }

    private static boolean isDigit(int c, int radix) {
        return radix == 16
                ? isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f')
                : c >= '0' && c < '0' + radix;
    }
}
