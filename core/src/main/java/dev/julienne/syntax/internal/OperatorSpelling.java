package dev.julienne.syntax.internal;

import java.util.Arrays;

/**
 * An operator in ASCII, without a dot or a suffix. For one that is an error, the code is {@link
 * Token#INVALID}.
 *
 * @param packed its bytes, the first in the lowest bits
 */
record OperatorSpelling(int packed, int length, int code, Peculiarity trait) {
    /** What sets an operator apart from the others. */
    enum Peculiarity {
        NONE,
        /** It takes suffixes: {@code +₁}. */
        SUFFIXES,
        /** It takes suffixes, and only later Julia has it. */
        LATER_WITH_SUFFIXES,
        LATER
    }

    static final int LONGEST = Integer.BYTES;

    /** By their first byte, the longest first. */
    private static final OperatorSpelling[][] TABLE = new OperatorSpelling[0x80][0];

    static {
        add(Peculiarity.NONE, Token.EQUALS, "=");
        add(Peculiarity.NONE, Token.UPDATE, ":=", "$=");
        add(Peculiarity.NONE, Token.QUESTION, "?");
        add(Peculiarity.NONE, Token.TILDE, "~");
        add(Peculiarity.NONE, Token.OR, "||");
        add(Peculiarity.NONE, Token.AND, "&&");
        add(Peculiarity.NONE, Token.SUBTYPE, "<:", ">:");
        add(Peculiarity.NONE, Token.COLON, ":");
        add(Peculiarity.NONE, Token.DOUBLE_COLON, "::");
        add(Peculiarity.NONE, Token.DOLLAR, "$");
        add(Peculiarity.NONE, Token.LAMBDA, "->");
        add(Peculiarity.NONE, Token.BANG, "!");
        add(Peculiarity.NONE, Token.DOT, ".");
        add(Peculiarity.NONE, Token.DOTS, "..");
        add(Peculiarity.NONE, Token.ELLIPSIS, "...");
        add(Peculiarity.NONE, Token.INVALID, "**", "--", "<---");

        add(Peculiarity.SUFFIXES, Token.PAIR, "=>");
        add(Peculiarity.SUFFIXES, Token.ARROW, "-->", "<--", "<-->");
        add(Peculiarity.SUFFIXES, Token.COMPARISON, "<", "<=", ">", ">=", "==", "===", "!=", "!==");
        add(Peculiarity.SUFFIXES, Token.PIPE_LEFT, "<|");
        add(Peculiarity.SUFFIXES, Token.PIPE_RIGHT, "|>");
        add(Peculiarity.SUFFIXES, Token.PLUS_PLUS, "++");
        add(Peculiarity.SUFFIXES, Token.PRIME, "'");

        addWithUpdates(Token.PLUS, "+");
        addWithUpdates(Token.MINUS, "-");
        addWithUpdates(Token.ADDITIVE, "|");
        addWithUpdates(Token.STAR, "*");
        addWithUpdates(Token.AMPERSAND, "&");
        addWithUpdates(Token.MULTIPLICATIVE, "/", "\\", "%");
        addWithUpdates(Token.RATIONAL, "//");
        addWithUpdates(Token.SHIFT, "<<", ">>", ">>>");
        addWithUpdates(Token.POWER, "^");

        add(Peculiarity.LATER_WITH_SUFFIXES, Token.PLUS_MINUS, "+%", "-%");
        add(Peculiarity.LATER_WITH_SUFFIXES, Token.MULTIPLICATIVE, "*%");
        add(Peculiarity.LATER, Token.UPDATE, "+%=", "-%=", "*%=");
    }

    /** All that start with an ASCII character, the longest first. Not to be changed. */
    static OperatorSpelling[] startingWith(int c) {
        return TABLE[c];
    }

    /** Whether it is the start of {@link #LONGEST} bytes that are packed in the same way. */
    boolean starts(int bytes) {
        return (bytes ^ packed) << (Byte.SIZE * (LONGEST - length)) == 0;
    }

    boolean takesSuffixes() {
        return trait == Peculiarity.SUFFIXES || trait == Peculiarity.LATER_WITH_SUFFIXES;
    }

    boolean isLater() {
        return trait == Peculiarity.LATER || trait == Peculiarity.LATER_WITH_SUFFIXES;
    }

    private static void addWithUpdates(int code, String... texts) {
        add(Peculiarity.SUFFIXES, code, texts);
        for (String text : texts) {
            add(Peculiarity.NONE, Token.UPDATE, text.concat("="));
        }
    }

    private static void add(Peculiarity trait, int code, String... texts) {
        for (String text : texts) {
            int packed = 0;
            for (int i = 0; i < text.length(); i++) {
                packed |= text.charAt(i) << (Byte.SIZE * i);
            }
            OperatorSpelling[] row = Arrays.copyOf(TABLE[text.charAt(0)],
                    TABLE[text.charAt(0)].length + 1);
            int slot = row.length - 1;
            for (; slot > 0 && row[slot - 1].length < text.length(); slot--) {
                row[slot] = row[slot - 1];
            }
            row[slot] = new OperatorSpelling(packed, text.length(), code, trait);
            TABLE[text.charAt(0)] = row;
        }
    }
}
