package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

/** The blanks that the lines of a triple-quoted string have in common. */
final class StringMargin {
    private StringMargin() {}

    /** Its width in bytes. The line of the opening quotes has no say, nor has an empty line. */
    static int of(FlatTree tree, int literal) {
        byte[] bytes = tree.source().bytes();
        boolean raw = tree.has(literal, Flag.RAW);
        int model = NONE;
        int width = Integer.MAX_VALUE;
        for (int part = tree.firstPart(literal); part != NONE; part = tree.nextPart(part)) {
            int limit = tree.code(part) == Token.STRING_TEXT ? tree.tokenEnd(part) : 0;
            for (int i = tree.start(part); i < limit; i++) {
                byte b = bytes[i];
                if (b == '\\' && !raw) {
                    i = Escapes.endOfPair(bytes, i) - 1;
                } else if (b < ' ' && Escapes.isLineEnd(b) && hasSay(bytes, i + 1, limit, raw)) {
                    model = model == NONE ? i + 1 : model;
                    width = sharedBlanks(bytes, model, i + 1, Math.min(width, limit - (i + 1)));
                }
            }
        }
        return model == NONE ? 0 : width;
    }

    private static boolean hasSay(byte[] bytes, int line, int limit, boolean raw) {
        int first = raw ? line : Escapes.afterContinuations(bytes, line, limit);
        return first == limit || !Escapes.isLineEnd(bytes[first]);
    }

    private static int sharedBlanks(byte[] bytes, int model, int line, int most) {
        int count = 0;
        while (count < most && Escapes.isBlank(bytes[line + count])
                && bytes[line + count] == bytes[model + count]) {
            count++;
        }
        return count;
    }
}
