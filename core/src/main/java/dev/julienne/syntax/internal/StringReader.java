package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.text.internal.ByteBuilder;

/** Steps through the pieces of a string or command that count towards its value. */
public final class StringReader {
    private final FlatTree tree;
    private final byte[] bytes;
    private final int literal;
    private final boolean triple;
    private final boolean raw;
    private int indentation = -1;

    private int part;
    private int start;
    private int end;
    private int interpolation;

    public StringReader(FlatTree tree, int literal) {
        this.tree = tree;
        this.bytes = tree.source().bytes();
        this.literal = literal;
        this.triple = tree.has(literal, Flag.TRIPLE);
        this.raw = tree.has(literal, Flag.RAW);
        part = tree.firstPart(literal);
        end = tree.tokenEnd(tree.firstToken(literal));
        if (triple && part != NONE && Escapes.isLineEnd(bytes[end])) {
            end = Escapes.afterByte(bytes, end);
        }
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** The current piece's node, or {@link FlatTree#NONE} if it is text. */
    public int interpolation() {
        return interpolation;
    }

    public int contentEnd() {
        int last = tree.lastToken(literal);
        boolean closed = tree.code(last) == Token.QUOTE_CLOSE && tree.parent(last) == literal;
        return closed ? tree.tokenStart(last) : tree.end(literal);
    }

    /** The width of the {@link StringMargin} in bytes. */
    public int indentation() {
        if (indentation < 0) {
            indentation = triple ? StringMargin.of(tree, literal) : 0;
        }
        return indentation;
    }

    /** Moves to the next piece: an interpolation, or some text of one line. False at the end. */
    public boolean advance() {
        for (; part != NONE; part = tree.nextPart(part)) {
            int limit = tree.end(part);
            boolean isText = tree.code(part) == Token.STRING_TEXT;
            start = isText && end < limit ? afterDropped(end, limit) : end;
            if (start < limit) {
                interpolation = isText ? NONE : part;
                end = isText ? endOfPiece(start, limit) : limit;
                return true;
            }
            end = limit;
        }
        return false;
    }

    /** Appends the value of the current piece of text. */
    public void decodeTo(ByteBuilder out) {
        if (raw) {
            int quote = tree.kind(literal) == Kind.COMMAND ? '`' : '"';
            Escapes.decodeRaw(bytes, start, end, quote, out);
        } else {
            Escapes.decode(bytes, start, end, out);
        }
    }

    /** Skips the text that is no part of the value: a margin, and continued line ends. */
    private int afterDropped(int from, int limit) {
        boolean hasMargin = Escapes.isLineEnd(bytes[from - 1]) && Escapes.isBlank(bytes[from]);
        int offset = hasMargin ? from + indentation() : from;
        return raw ? offset : Escapes.afterContinuations(bytes, offset, limit);
    }

    private int endOfPiece(int from, int limit) {
        for (int i = from; i < limit; i++) {
            byte b = bytes[i];
            if (b < ' ' && Escapes.isLineEnd(b)) {
                return Escapes.afterByte(bytes, i);
            }
            if (b == '\\' && !raw) {
                if (i + 1 < limit && Escapes.isLineEnd(bytes[i + 1])) {
                    return i;
                }
                i++;
            }
        }
        return limit;
    }
}
