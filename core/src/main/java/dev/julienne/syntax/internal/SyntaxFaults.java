package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Records the parser's errors, and skips what it cannot read so that it can go on. */
final class SyntaxFaults {
    private final Cursor p;
    private final List<SyntaxError> errors = new ArrayList<>();

    SyntaxFaults(Cursor cursor) {
        this.p = cursor;
    }

    List<SyntaxError> all() {
        return List.copyOf(errors);
    }

    /** With the lexer's errors, in order. The others on a line mostly follow from the first. */
    List<SyntaxError> firstOfEachLine() {
        if (errors.isEmpty() && p.tokens.errors.isEmpty()) {
            return List.of();
        }
        List<SyntaxError> all = new ArrayList<>(p.tokens.errors);
        all.addAll(errors);
        all.sort(Comparator.comparingInt(SyntaxError::start));
        List<SyntaxError> kept = new ArrayList<>();
        int lastLine = 0;
        for (SyntaxError error : all) {
            int line = p.tokens.source.lineOf(error.start());
            if (line > lastLine) {
                kept.add(error);
            }
            lastLine = line;
        }
        return List.copyOf(kept);
    }

    /** Reports a token or a finished node. */
    void report(int id, String message) {
        if (errors.size() < Limits.ERRORS) {
            int start = p.tokens.starts[p.firstToken(id)];
            int end = Math.max(start, p.tokens.starts[p.lastToken(id) + 1]);
            errors.add(new SyntaxError(start, end, message));
        }
    }

    String describe(int token) {
        return switch (p.code(token)) {
            case Token.NEWLINE -> "the end of the line";
            case Token.END_OF_FILE -> "the end of the file";
            case Token.STRING_TEXT -> "text";
            default -> "`" + p.text(token) + "`";
        };
    }

    /** The start of a message about the next token. */
    String unexpected() {
        return "unexpected " + describe(p.next());
    }

    /** Reports a gap before the next token. */
    void forbidSpace() {
        if (p.spaced(p.next())) {
            report(p.next(), "no space may stand before this " + describe(p.next()));
        }
    }

    /** Reports that something is missing before the next token, and leaves a node for it. */
    void missing(String what) {
        report(p.next(), "expected " + what + ", found " + describe(p.next()));
        p.wrap(p.mark(), Kind.ERROR);
    }

    /** Reports the next token, and skips from it to the end of its line. */
    void skipLine(String message) {
        report(p.nextAcrossLines(), message);
        int mark = p.mark();
        do {
            p.take();
        } while (p.peekOnLine() != Token.NEWLINE && p.peekOnLine() != Token.END_OF_FILE
                && p.peekOnLine() != Token.END);
        p.wrap(mark, Kind.ERROR);
    }

    /** Reports that {@code closer} does not come next, and skips to anything that closes. */
    void skipToCloser(int opener, int closer) {
        reportUnclosed(opener, closer);
        int mark = p.mark();
        int open = 0;
        for (int code = p.peekAcrossLines(); code != Token.END_OF_FILE;
                code = p.peekAcrossLines()) {
            boolean separates = code == Token.COMMA || code == Token.SEMICOLON;
            if (open == 0 && !separates && p.context().terminates(code)) {
                break;
            }
            open += TokenSet.OPENING_BRACKETS.contains(code) ? 1
                    : TokenSet.CLOSING_BRACKETS.contains(code) ? -1 : 0;
            p.take();
        }
        p.wrap(mark, Kind.ERROR);
    }

    private void reportUnclosed(int opener, int closer) {
        String wanted = switch (closer) {
            case Token.CLOSE_PAREN -> "`)`";
            case Token.CLOSE_BRACKET -> "`]`";
            case Token.CLOSE_BRACE -> "`}`";
            default -> "`end`";
        };
        int found = p.nextAcrossLines();
        if (p.code(found) != Token.END_OF_FILE) {
            int line = p.tokens.source.lineOf(p.tokens.starts[opener]);
            report(found, "unexpected " + describe(found) + "; the " + describe(opener)
                    + " on line " + line + " is not closed with " + wanted);
        } else if (!hasErrorAfter(errors, opener) && !hasErrorAfter(p.tokens.errors, opener)) {
            report(opener, "this " + describe(opener) + " is never closed with " + wanted);
        }
    }

    /** A fault within a construct is the likelier cause of its missing end. */
    private boolean hasErrorAfter(List<SyntaxError> list, int token) {
        return !list.isEmpty() && list.get(list.size() - 1).start() >= p.tokens.starts[token];
    }
}
