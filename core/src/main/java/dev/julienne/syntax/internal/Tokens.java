package dev.julienne.syntax.internal;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the lexer makes: tokens that tile the text, the last one marking its end. */
final class Tokens {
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
        int capacity = source.length() * 3 / 8 + 16;
        codes = new byte[capacity];
        flags = new byte[capacity];
        starts = new int[capacity + 1];
    }

    /** Adds the token that runs from the last one's end up to {@code end}; returns that end. */
    int add(int code, int end) {
        if (count == codes.length) {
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

    private void grow() {
        int capacity = count * 2;
        codes = Arrays.copyOf(codes, capacity);
        flags = Arrays.copyOf(flags, capacity);
        starts = Arrays.copyOf(starts, capacity + 1);
    }
}
