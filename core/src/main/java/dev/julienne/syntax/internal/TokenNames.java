package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;

/**
 * The names of a file's tokens, each decoded, normalised and interned once. This is the lexer's
 * last step, which is put off until a name is needed, so that formatting does not pay for it.
 */
public final class TokenNames {
    private static final int MOST_RECENT = 1 << 13;

    /** Holds every identifier and operator, and each {@code @name}. It must not be changed. */
    public final NameTable table;

    /** By token, the number of its name plus one. An {@code @} has that of its macro. */
    private final int[] numbers;

    TokenNames(FlatTree tree, byte[] codes, int[] starts) {
        int count = tree.tokenCount();
        table = new NameTable(Math.min(count / 16, 512));
        numbers = new int[count + 1];
        byte[] text = tree.source().bytes();
        // By a spelling's hash, the last token that had it, plus one.
        int[] recent = new int[Math.min(MOST_RECENT, Integer.highestOneBit(count | 64) / 2)];
        for (int token = 0; token < count; token++) {
            int code = codes[token];
            if (code <= Token.NEWLINE || !isNamed(tree, token, code)) {
                continue;
            }
            int start = starts[token];
            int end = starts[code == Token.AT ? token + 2 : token + 1];
            int hash = 0;
            for (int i = start; i < end; i++) {
                hash = hash * 31 + text[i];
            }
            int slot = NameTable.scatter(hash) & recent.length - 1;
            int earlier = recent[slot] - 1;
            if (earlier >= 0 && isRepeat(text, starts[earlier],
                    starts[codes[earlier] == Token.AT ? earlier + 2 : earlier + 1], start, end)) {
                numbers[token] = numbers[earlier];
            } else {
                numbers[token] = table.intern(Names.spelled(tree.source(), start, end)) + 1;
                recent[slot] = token + 1;
            }
        }
    }

    private static boolean isNamed(FlatTree tree, int token, int code) {
        return code == Token.IDENTIFIER || FlatTree.kindOfCode(code) == Kind.OPERATOR
                || (code == Token.AT && tree.code(token + 1) == Token.IDENTIFIER);
    }

    private static boolean isRepeat(byte[] text, int oldStart, int oldEnd, int start, int end) {
        if (oldEnd - oldStart != end - start) {
            return false;
        }
        for (int i = start, old = oldStart; i < end; i++, old++) {
            if (text[i] != text[old]) {
                return false;
            }
        }
        return true;
    }

    /** The number in {@link #table} of a token's name, or {@link FlatTree#NONE}. */
    public int at(int token) {
        return numbers[token] - 1;
    }
}
