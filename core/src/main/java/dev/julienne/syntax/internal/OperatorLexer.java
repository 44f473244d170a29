package dev.julienne.syntax.internal;

import dev.julienne.text.internal.Utf8;

/** Reads operators: perhaps a dot, the longest spelling that fits, and any suffixes. */
final class OperatorLexer extends Scanner {
    /** The operators beyond ASCII that have a form with {@code =}. */
    private static final String UPDATING = "÷⊻−";

    private final boolean laterSyntax;

    OperatorLexer(Tokens tokens, boolean laterSyntax) {
        super(tokens);
        this.laterSyntax = laterSyntax;
    }

    int operator(int start) {
        // Most dots stand before a field's name.
        boolean dotted = bytes[start] == '.' && (at(start + 1) < 'a' || at(start + 1) > 'z')
                && Characters.takesDot(codePoint(start + 1));
        int sign = dotted ? start + 1 : start;
        int flag = dotted ? Flag.DOTTED : 0;
        return bytes[sign] < 0 ? beyondAscii(sign, flag) : ascii(sign, flag);
    }

    private int ascii(int start, int flag) {
        OperatorSpelling spelling = longest(start, flag);
        int code = spelling.code();
        int end = start + spelling.length();
        if (code == Token.INVALID) {
            String text = tokens.source.slice(start, end);
            return tokens.addInvalid(end, "`" + text + "` is no operator"
                    + (text.equals("**") ? "; use `^` for a power" : ""));
        }
        if (code == Token.DOTS && Characters.takesDot(codePoint(end))) {
            return tokens.addInvalid(end, "`..` needs a space before another operator");
        }
        return at(end) < 0 && spelling.takesSuffixes()
                ? withSuffixes(code, end, flag)
                : tokens.add(code, end, flag);
    }

    /** Each character that starts an operator is one, so the search ends. */
    private OperatorSpelling longest(int start, int flag) {
        int ahead = bytes[start] | (at(start + 1) & 0xFF) << 8 | (at(start + 2) & 0xFF) << 16
                | at(start + 3) << 24;
        OperatorSpelling[] candidates = OperatorSpelling.startingWith(bytes[start]);
        int i = 0;
        while (!candidates[i].starts(ahead) || !exists(candidates[i], flag)) {
            i++;
        }
        return candidates[i];
    }

    private boolean exists(OperatorSpelling spelling, int flag) {
        if (spelling.isLater()) {
            tokens.mayUseLaterSyntax = true;
            return laterSyntax;
        }
        return flag != Flag.DOTTED || spelling.code() != Token.LAMBDA;
    }

    private int beyondAscii(int start, int flag) {
        int c = codePoint(start);
        int code = Characters.operator(c);
        int end = start + Utf8.length(c);
        if (at(end) == '=' && UPDATING.indexOf(c) >= 0) {
            return tokens.add(Token.UPDATE, end + 1, flag);
        }
        return code == Token.RADICAL || code == Token.DEFINE
                ? tokens.add(code, end, flag)
                : withSuffixes(code, end, flag);
    }

    private int withSuffixes(int code, int signEnd, int flag) {
        int end = signEnd;
        while (Characters.isOperatorSuffix(codePoint(end))) {
            end += Utf8.length(codePoint(end));
        }
        return tokens.add(code, end, end > signEnd ? flag | Flag.SUFFIXED : flag);
    }
}
