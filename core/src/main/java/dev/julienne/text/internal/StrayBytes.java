package dev.julienne.text.internal;

/**
 * Carries bytes that are not UTF-8 through code that handles only valid text. Each is stood in for
 * by a private-use code point, from a block of 128 in plane 16 that the file itself does not use.
 */
final class StrayBytes {
    private static final int PLANE = 0x100000;
    private static final int BLOCK = 128;
    private static final int BLOCKS = 0x10000 / BLOCK;

    private final int base;

    private StrayBytes(int base) {
        this.base = base;
    }

    static StrayBytes forText(byte[] text) throws UndecodableException {
        boolean[] used = new boolean[BLOCKS];
        for (int i = 0; i < text.length; i++) {
            int codePoint = Utf8.codePointAt(text, i);
            if (codePoint >= PLANE) {
                used[(codePoint - PLANE) / BLOCK] = true;
            }
        }
        // The last block ends in two non-characters.
        for (int block = BLOCKS - 2; block >= 0; block--) {
            if (!used[block]) {
                return new StrayBytes(PLANE + block * BLOCK);
            }
        }
        throw new UndecodableException("the file is not valid UTF-8; save it as UTF-8");
    }

    byte[] hide(byte[] text) {
        ByteBuilder out = new ByteBuilder(text.length + 64);
        int done = 0;
        for (int i = next(text, 0); i >= 0; i = next(text, done)) {
            out.append(text, done, i);
            out.appendCodePoint(base + (text[i] & 0x7f));
            done = i + 1;
        }
        out.append(text, done, text.length);
        return out.toArray();
    }

    byte[] restore(byte[] text) {
        ByteBuilder out = new ByteBuilder(text.length);
        int done = 0;
        for (int i = 0; i < text.length; i++) {
            int index = Utf8.codePointAt(text, i) - base;
            if (index >= 0 && index < BLOCK) {
                out.append(text, done, i);
                out.append(0x80 | index);
                done = i + 4;
            }
        }
        out.append(text, done, text.length);
        return out.toArray();
    }

    /** The offset of the next byte that belongs to no UTF-8 sequence, or -1. */
    static int next(byte[] text, int from) {
        int i = afterAscii(text, from);
        while (i < text.length) {
            int codePoint = Utf8.codePointAt(text, i);
            if (codePoint == Utf8.INVALID) {
                return i;
            }
            i = afterAscii(text, i + Utf8.length(codePoint));
        }
        return -1;
    }

    private static int afterAscii(byte[] text, int from) {
        int i = from;
        while (i + 4 <= text.length && (text[i] | text[i + 1] | text[i + 2] | text[i + 3]) >= 0) {
            i += 4;
        }
        while (i < text.length && text[i] >= 0) {
            i++;
        }
        return i;
    }
}
