package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.text.SourceText;

/**
 * The names of a file's tokens, each decoded, normalised and interned once. This is the lexer's
 * last step, which is put off until a name is needed, so that formatting does not pay for it.
 */
public final class TokenNames {
    private static final int MOST_RECENT = 1 << 11;
    private static final int SAMPLED = 4;

    /** By a token's code, 1 if it has a name or starts a macro's. */
    private static final byte[] MAY_BE_NAMED = new byte[Token.NODE];

    static {
        for (int code = 0; code < Token.NODE; code++) {
            Kind kind = Token.kindOf(code);
            boolean isNamed = kind == Kind.IDENTIFIER || kind == Kind.OPERATOR || code == Token.AT;
            MAY_BE_NAMED[code] = (byte) (isNamed ? 1 : 0);
        }
    }

    /** Holds every identifier and operator, and each {@code @name}. It must not be changed. */
    public final NameTable table;

    /** By token, the number of its name plus one. An {@code @} has that of its macro. */
    private final int[] numbers;

    TokenNames(SourceText source, byte[] codes, int[] starts, int count) {
        int[] named = namedTokens(codes, count);
        table = new NameTable(Math.min(count / 24, 512));
        numbers = new int[count + 1];
        byte[] text = source.bytes();

        // By a spelling's slot: its sample, and the start, the length and the number that it had.
        int slots = Math.min(MOST_RECENT, Integer.highestOneBit(count | 64) / 2);
        int[] recent = new int[slots * 4];
        for (int i = 0; named[i] >= 0; i++) {
            int token = named[i];
            boolean isMacro = codes[token] == Token.AT;
            if (isMacro && codes[token + 1] != Token.IDENTIFIER) {
                continue;
            }
            int start = starts[token];
            int length = starts[isMacro ? token + 2 : token + 1] - start;
            int sample = sample(text, start, length);
            int slot = (NameTable.scatter(sample + length) & (slots - 1)) * 4;
            if (recent[slot] != sample || recent[slot + 2] != length
                    || (length > SAMPLED && !isRepeat(text, recent[slot + 1], start, length))) {
                recent[slot] = sample;
                recent[slot + 1] = start;
                recent[slot + 2] = length;
                recent[slot + 3] = table.intern(Names.spelled(source, start, start + length)) + 1;
            }
            numbers[token] = recent[slot + 3];
        }
    }

    /** Ends with {@link FlatTree#NONE}. It has no branch, as none could be predicted. */
    private static int[] namedTokens(byte[] codes, int count) {
        int[] named = new int[count + 1];
        byte[] mayBeNamed = MAY_BE_NAMED;
        int size = 0;
        for (int token = 0; token < count; token++) {
            named[size] = token;
            size += mayBeNamed[codes[token]];
        }
        named[size] = FlatTree.NONE;
        return named;
    }

    /** Four bytes of a spelling, which are all of a short one. */
    private static int sample(byte[] text, int start, int length) {
        int last = start + length - 1;
        return (text[start] & 0xFF) | ((text[last] & 0xFF) << 8)
                | ((text[start + (length >> 1)] & 0xFF) << 16)
                | (text[start + ((length * 3) >> 3)] << 24);
    }

    private static boolean isRepeat(byte[] text, int earlier, int start, int length) {
        for (int i = 1; i < length; i++) {
            if (text[start + i] != text[earlier + i]) {
                return false;
            }
        }
        return true;
    }

    /** The number in {@link #table} of a token's name, or {@link FlatTree#NONE}. */
    public int at(int token) {
        return numbers[token] - 1;
    }

    /**
     * The first token from one on whose name is sought, or {@link FlatTree#NONE}.
     *
     * @param isSought by a name's number plus one
     */
    public int next(boolean[] isSought, int from) {
        int[] all = numbers;
        for (int token = from; token < all.length; token++) {
            if (isSought[all[token]]) {
                return token;
            }
        }
        return FlatTree.NONE;
    }
}
