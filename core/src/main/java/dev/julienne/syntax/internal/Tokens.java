package dev.julienne.syntax.internal;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the lexer makes: tokens that tile the text, the last one marking its end. */
final class Tokens {
    /** From this many entries on, an array is worth sizing with care. */
    static final int MANY = 1 << 20;

    final SourceText source;
    final Dialect dialect;
    final List<SyntaxError> errors = new ArrayList<>();
    byte[] codes;
    byte[] flags;
    /** Token {@code i} runs from {@code starts[i]} up to {@code starts[i + 1]}. */
    int[] starts;
    int count;
    /** The ids of the comments and continuations, so that none need be searched for. */
    int[] comments = new int[64];
    int commentCount;
    /** Whether something was seen that Julia after 1.12 reads in another way. */
    boolean mayUseLaterSyntax;

    Tokens(SourceText source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        // Real code has about one token to three bytes.
        int capacity = Math.min(MANY, source.length() / 3 + 64);
        codes = new byte[capacity];
        flags = new byte[capacity];
        starts = new int[capacity + 1];
    }

    /** Adds the token that runs from the last one's end up to {@code end}; returns that end. */
    int add(int code, int end) {
        if (count + 1 == starts.length) {
            grow();
        }
        codes[count++] = (byte) code;
        starts[count] = end;
        return end;
    }

    int add(int code, int end, int flag) {
        add(code, end);
        flags[count - 1] = (byte) flag;
        return end;
    }

    int addComment(int code, int end) {
        if (commentCount == comments.length) {
            comments = Arrays.copyOf(comments, commentCount * 2);
        }
        comments[commentCount++] = count;
        return add(code, end);
    }

    int addInvalid(int end, String message) {
        error(starts[count], end, message);
        return add(Token.INVALID, end);
    }

    void error(int start, int end, String message) {
        if (errors.size() < Limits.ERRORS) {
            errors.add(new SyntaxError(start, end, message));
        }
    }

    /** The code of the last token for 1, and so on back. Line ends stand before the first. */
    int codeFromEnd(int distance) {
        return count < distance ? Token.NEWLINE : codes[count - distance];
    }

    /**
     * The next length of an array that is full when {@code done} of {@code total} has been read. It
     * gets what the rest needs if that is like the start, since doubling wastes too much.
     */
    static int enlarged(int length, int done, int total) {
        long expected = Math.max((long) length * total / Math.max(done, 1), length + length / 8L);
        return (int) Math.min(expected + expected / 64 + 16, (long) length + total + 1);
    }

    private void grow() {
        int capacity = enlarged(count, starts[count], source.length());
        // The tree's nodes go into these two as well.
        codes = Arrays.copyOf(codes, capacity + capacity / 16);
        flags = Arrays.copyOf(flags, capacity + capacity / 16);
        starts = Arrays.copyOf(starts, capacity + 1);
    }
}
