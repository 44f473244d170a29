package dev.julienne.syntax.internal;

import java.util.Arrays;

/**
 * An operator in ASCII, without a dot or a suffix. For one that is an error, the code is {@link
 * Token#INVALID}.
 *
 * @param packed its bytes, the first in the lowest bits
 */
record Spelling(int packed, int length, int code, Trait trait) {
    /** What sets an operator apart from the others. */
    enum Trait {
        NONE,
        /** It takes suffixes: {@code +₁}. */
        SUFFIXES,
        /** It takes suffixes, and only later Julia has it. */
        LATER_WITH_SUFFIXES,
        LATER
    }

    static final int LONGEST = Integer.BYTES;

    /** By their first byte, the longest first. */
    private static final Spelling[][] TABLE = new Spelling[0x80][0];

    static {
        add(Trait.NONE, Token.EQUALS, "=");
        add(Trait.NONE, Token.UPDATE, ":=", "$=");
        add(Trait.NONE, Token.QUESTION, "?");
        add(Trait.NONE, Token.TILDE, "~");
        add(Trait.NONE, Token.OR, "||");
        add(Trait.NONE, Token.AND, "&&");
        add(Trait.NONE, Token.SUBTYPE, "<:", ">:");
        add(Trait.NONE, Token.COLON, ":");
        add(Trait.NONE, Token.DOUBLE_COLON, "::");
        add(Trait.NONE, Token.DOLLAR, "$");
        add(Trait.NONE, Token.LAMBDA, "->");
        add(Trait.NONE, Token.BANG, "!");
        add(Trait.NONE, Token.DOT, ".");
        add(Trait.NONE, Token.DOTS, "..");
        add(Trait.NONE, Token.ELLIPSIS, "...");
        add(Trait.NONE, Token.INVALID, "**", "--", "<---");

        add(Trait.SUFFIXES, Token.PAIR, "=>");
        add(Trait.SUFFIXES, Token.ARROW, "-->", "<--", "<-->");
        add(Trait.SUFFIXES, Token.COMPARISON, "<", "<=", ">", ">=", "==", "===", "!=", "!==");
        add(Trait.SUFFIXES, Token.PIPE_LEFT, "<|");
        add(Trait.SUFFIXES, Token.PIPE_RIGHT, "|>");
        add(Trait.SUFFIXES, Token.PLUS_PLUS, "++");
        add(Trait.SUFFIXES, Token.PRIME, "'");

        addWithUpdates(Token.PLUS, "+");
        addWithUpdates(Token.MINUS, "-");
        addWithUpdates(Token.ADDITIVE, "|");
        addWithUpdates(Token.STAR, "*");
        addWithUpdates(Token.AMPERSAND, "&");
        addWithUpdates(Token.MULTIPLICATIVE, "/", "\\", "%");
        addWithUpdates(Token.RATIONAL, "//");
        addWithUpdates(Token.SHIFT, "<<", ">>", ">>>");
        addWithUpdates(Token.POWER, "^");

        add(Trait.LATER_WITH_SUFFIXES, Token.PLUS_MINUS, "+%", "-%");
        add(Trait.LATER_WITH_SUFFIXES, Token.MULTIPLICATIVE, "*%");
        add(Trait.LATER, Token.UPDATE, "+%=", "-%=", "*%=");
    }

    /** All that start with an ASCII character, the longest first. Not to be changed. */
    static Spelling[] startingWith(int c) {
        return TABLE[c];
    }

    /** Whether it is the start of {@link #LONGEST} bytes that are packed in the same way. */
    boolean starts(int bytes) {
        return (bytes ^ packed) << Byte.SIZE * (LONGEST - length) == 0;
    }

    boolean takesSuffixes() {
        return trait == Trait.SUFFIXES || trait == Trait.LATER_WITH_SUFFIXES;
    }

    boolean isLater() {
        return trait == Trait.LATER || trait == Trait.LATER_WITH_SUFFIXES;
    }

    private static void addWithUpdates(int code, String... texts) {
        add(Trait.SUFFIXES, code, texts);
        for (String text : texts) {
            add(Trait.NONE, Token.UPDATE, text.concat("="));
        }
    }

    private static void add(Trait trait, int code, String... texts) {
        for (String text : texts) {
            int packed = 0;
            for (int i = 0; i < text.length(); i++) {
                packed |= text.charAt(i) << Byte.SIZE * i;
            }
            Spelling[] row = Arrays.copyOf(TABLE[text.charAt(0)], TABLE[text.charAt(0)].length + 1);
            int slot = row.length - 1;
            for (; slot > 0 && row[slot - 1].length < text.length(); slot--) {
                row[slot] = row[slot - 1];
            }
            row[slot] = new Spelling(packed, text.length(), code, trait);
            TABLE[text.charAt(0)] = row;
        }
    }
}
