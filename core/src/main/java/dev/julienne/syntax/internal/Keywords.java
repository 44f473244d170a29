package dev.julienne.syntax.internal;

import java.nio.charset.StandardCharsets;

/** Tells keywords from other names without making a string. */
final class Keywords {
    private static final int LONGEST = 10;
    private static final int SLOTS = 512;
    private static final byte[][] SPELLINGS = new byte[SLOTS][];
    private static final byte[] CODES = new byte[SLOTS];

    static {
        add("abstract", Token.ABSTRACT);
        add("as", Token.AS);
        add("baremodule", Token.BAREMODULE);
        add("begin", Token.BEGIN);
        add("break", Token.BREAK);
        add("catch", Token.CATCH);
        add("const", Token.CONST);
        add("continue", Token.CONTINUE);
        add("do", Token.DO);
        add("else", Token.ELSE);
        add("elseif", Token.ELSEIF);
        add("end", Token.END);
        add("export", Token.EXPORT);
        add("finally", Token.FINALLY);
        add("for", Token.FOR);
        add("function", Token.FUNCTION);
        add("global", Token.GLOBAL);
        add("if", Token.IF);
        add("import", Token.IMPORT);
        add("in", Token.IN);
        add("isa", Token.ISA);
        add("let", Token.LET);
        add("local", Token.LOCAL);
        add("macro", Token.MACRO);
        add("module", Token.MODULE);
        add("mutable", Token.MUTABLE);
        add("outer", Token.OUTER);
        add("primitive", Token.PRIMITIVE);
        add("public", Token.PUBLIC);
        add("quote", Token.QUOTE);
        add("return", Token.RETURN);
        add("struct", Token.STRUCT);
        add("try", Token.TRY);
        add("type", Token.TYPE);
        add("typegroup", Token.TYPEGROUP);
        add("using", Token.USING);
        add("var", Token.VAR);
        add("where", Token.WHERE);
        add("while", Token.WHILE);
        add("true", Token.BOOL);
        add("false", Token.BOOL);
    }

    private Keywords() {}

    /** The code of the word from {@code start} up to {@code end}. */
    static int code(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length < 2 || length > LONGEST) {
            return Token.IDENTIFIER;
        }
        for (int slot = slot(bytes, start, end); CODES[slot] != 0; slot = (slot + 1) % SLOTS) {
            byte[] word = SPELLINGS[slot];
            int same = 0;
            while (word.length == length && same < length && word[same] == bytes[start + same]) {
                same++;
            }
            if (same == length) {
                return CODES[slot];
            }
        }
        return Token.IDENTIFIER;
    }

    private static void add(String word, int code) {
        byte[] spelling = word.getBytes(StandardCharsets.US_ASCII);
        int slot = slot(spelling, 0, spelling.length);
        while (CODES[slot] != 0) {
            slot = (slot + 1) % SLOTS;
        }
        SPELLINGS[slot] = spelling;
        CODES[slot] = (byte) code;
    }

    private static int slot(byte[] bytes, int start, int end) {
        return (bytes[start] * 61 + bytes[end - 1] * 7 + (end - start) * 131) & (SLOTS - 1);
    }
}
