package dev.julienne.syntax.internal;

import dev.julienne.syntax.internal.ParseContext.GapMeaning;
import dev.julienne.syntax.internal.ParseContext.Setting;
import java.util.Objects;

/** The parser's place among the tokens, and the {@link ParseContext} that it sees them in. */
class Cursor extends TreeBuilder {
    final Tokens tokens;
    final SyntaxFaults faults = new SyntaxFaults(this);

    private ParseContext context = ParseContext.FILE;
    /** The next token that counts in this context, and its code. */
    private int next;
    private int nextCode;
    /** The next token that is no trivia. */
    private int nextAcrossLines;
    /** That, or a line end before it. */
    private int nextOnLine;
    private int nesting;
    private int depth;

    /** Unwinds the parser when the input is past a limit. */
    static final class LimitExceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        LimitExceeded(String message) {
            super(message, null, false, false);
        }
    }

    Cursor(Tokens tokens) {
        super(tokens);
        this.tokens = tokens;
        moveTo(0);
    }

    final ParseContext context() {
        return context;
    }

    final void enter(Setting place) {
        context = context.at(place);
        look();
    }

    final void leave() {
        context = Objects.requireNonNull(context.outer());
        look();
    }

    /** Takes an opening bracket or keyword, returns it, and enters the place within. */
    final int open(Setting place) {
        if (++nesting > Limits.NESTING) {
            throw new LimitExceeded(Limits.TOO_NESTED);
        }
        context = context.at(place);
        return takeSyntax();
    }

    /** Takes the token that closes {@code opener}, past anything in the way, and leaves. */
    final void close(int opener) {
        int closer = Token.closerOf(codes[opener]);
        if (peekAcrossLines() != closer) {
            faults.skipToCloser(opener, closer);
        }
        skipNewlines();
        accept(closer);
        nesting--;
        leave();
    }

    /** Counts a level of recursion that no bracket or block accounts for. */
    final void descend() {
        if (++depth > Limits.DEPTH) {
            throw new LimitExceeded(Limits.TOO_DEEP);
        }
    }

    final void ascend() {
        depth--;
    }

    final int next() {
        return next;
    }

    final int peek() {
        return nextCode;
    }

    final int nextAcrossLines() {
        return nextAcrossLines;
    }

    final int peekAcrossLines() {
        return codes[nextAcrossLines];
    }

    final int peekOnLine() {
        return codes[nextOnLine];
    }

    /** The token that {@link #next} would give once {@code token} is taken. */
    final int after(int token) {
        return context.gap() == GapMeaning.MEANS_NOTHING
                ? afterAcrossLines(token) : afterOnLine(token);
    }

    final int afterAcrossLines(int token) {
        return skip(TokenSet.TRIVIA, Math.min(token + 1, endToken));
    }

    final int afterOnLine(int token) {
        return skip(TokenSet.BLANKS, Math.min(token + 1, endToken));
    }

    final int peekSecond() {
        return codes[after(next)];
    }

    final boolean atTerminator() {
        return context.terminates(nextCode);
    }

    /** Whether a terminator or a line end comes next. */
    final boolean atStop() {
        return context.stopsAt(nextCode);
    }

    /** Whether trivia stands before the token, or it is a line end. */
    final boolean spaced(int token) {
        return codes[token] == Token.NEWLINE || (token > 0 && Token.isTrivia(codes[token - 1]));
    }

    /** Whether the token has the code, with neither a dot nor a suffix. */
    final boolean isPlain(int token, int code) {
        return codes[token] == code && !has(token, Flag.DOTTED | Flag.SUFFIXED);
    }

    final String text(int token) {
        return tokens.source.slice(tokens.starts[token], tokens.starts[token + 1]);
    }

    final void skipNewlines() {
        nextOnLine = nextAcrossLines;
        next = nextAcrossLines;
        nextCode = codes[next];
    }

    /** Takes the next token of code as a part of the node under way, and returns it. */
    final int take() {
        int token = nextAcrossLines;
        pushToken(token);
        moveTo(token + 1);
        return token;
    }

    /** Takes a keyword, punctuation mark or operator sign, and returns it. */
    final int takeSyntax() {
        markAsSyntax(nextAcrossLines);
        return take();
    }

    /** Takes any word as a name. */
    final void takeName() {
        codes[nextAcrossLines] = Token.IDENTIFIER;
        take();
    }

    final boolean accept(int code) {
        if (nextCode != code) {
            return false;
        }
        takeSyntax();
        return true;
    }

    private void moveTo(int from) {
        int token = from;
        int code = codes[token];
        if (Token.isTrivia(code)) {
            nextOnLine = skip(TokenSet.BLANKS, token);
            nextAcrossLines = skip(TokenSet.TRIVIA, nextOnLine);
            look();
        } else {
            nextOnLine = token;
            nextAcrossLines = token;
            next = token;
            nextCode = code;
        }
    }

    private void look() {
        next = context.gap() == GapMeaning.MEANS_NOTHING ? nextAcrossLines : nextOnLine;
        nextCode = codes[next];
    }

    private int skip(TokenSet skipped, int from) {
        int token = from;
        while (skipped.contains(codes[token])) {
            token++;
        }
        return token;
    }
}
