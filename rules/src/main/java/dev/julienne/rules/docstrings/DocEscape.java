package dev.julienne.rules.docstrings;

import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;

/** Finds backslashes that were meant as text, but make a control character. */
public final class DocEscape extends BuiltInRule implements DocstringRule {
    /** Outside a formula a line end or a tab may well be meant, so only known commands count. */
    private static final WordList COMMANDS = new WordList("""
        nabla natural ncong ne nearrow neg neq newcommand newline nexists ngeq ni nleq nmid nolimits
        nonumber norm not notag notin nparallel nsubseteq nu rVert rangle rbrace rbrack rceil ref
        rfloor rho right rightarrow rightharpoonup rightleftharpoons rm rtimes rvert tag tan tanh
        tau tbinom text textbf textit textrm textsf textstyle texttt tfrac therefore theta tilde
        times tiny to top tr triangle triangleq tt
        """);

    public DocEscape() {
        super("docstrings", "doc-escape");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A backslash in a docstring makes a control character.",
                """
                A docstring is a string, so `\\beta` is a backspace and "eta", and `\\nu` is a line
                end and "u". The same befalls a `\\n` or `\\t` that is shown in backticks. Double
                the backslash, or write `@doc raw` before the quotes.

                The wording fix doubles it.
                """,
                """
                "Multiply `x` by ``\\beta``."
                scale(x) = β * x
                """,
                """
                "Multiply `x` by ``\\\\beta``."
                scale(x) = β * x
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        if (docstring.string().isRaw()) {
            return;
        }
        byte[] bytes = context.source().bytes();
        boolean inMath = false;
        for (Node part = docstring.literal().part(0); part != null; part = part.nextPart()) {
            int end = part.kind() == Kind.STRING_TEXT ? part.end() : 0;
            for (int at = part.start(); at < end; at++) {
                if (bytes[at] == '\\') {
                    checkEscape(at, inMath, context);
                    at++;
                } else if (bytes[at] == '\n') {
                    inMath = false;
                } else if (bytes[at] == '`' && isMathMark(context.source(), at)) {
                    // A formula that opened on the line above must not make this one open.
                    inMath = !inMath && (bytes[at - 1] <= ' ' || bytes[at - 1] == '(');
                }
            }
        }
    }

    /** Whether exactly two backticks start here. */
    private static boolean isMathMark(SourceText source, int at) {
        return source.byteAt(at - 1) != '`' && source.byteAt(at + 1) == '`'
                && source.byteAt(at + 2) != '`';
    }

    private static void checkEscape(int start, boolean inMath, RuleContext context) {
        SourceText source = context.source();
        int letter = source.byteAt(start + 1);
        String character = switch (letter) {
            case 'a' -> "a bell";
            case 'b' -> "a backspace";
            case 'e' -> "an escape character";
            case 'f' -> "a form feed";
            case 'n' -> "a line end";
            case 'r' -> "a carriage return";
            case 't' -> "a tab";
            case 'v' -> "a vertical tab";
            default -> null;
        };
        if (character == null) {
            return;
        }
        int end = start + 2;
        while (source.byteAt(end) < 0x80 && Character.isLetter(source.byteAt(end))) {
            end++;
        }
        String word = source.slice(start + 1, end);
        boolean mayBeMeant = "nrt".indexOf(letter) >= 0 && !inMath;
        boolean command = mayBeMeant ? COMMANDS.contains(word) : word.length() > 1;
        if (command || isShownAsCode(source, start, end)) {
            String escape = "`\\" + (char) letter + "`"
                    + (word.length() > 1 ? " of `\\" + word + "`" : "");
            context.report(Finding.at(start, end, "Julia reads the " + escape + " as " + character)
                    .withFix(Fix.of(Grade.WORDING, "Double the backslash",
                            Edit.insert(start, "\\"))));
        }
    }

    /** {@code `\n`}, {@code `'\t'`} and {@code `"\r\n"`}. */
    private static boolean isShownAsCode(SourceText source, int start, int end) {
        int before = start - 1;
        int after = end;
        while (start - before < 8 && isEscapeOrQuote(source.byteAt(before))) {
            before--;
        }
        while (after - end < 8 && isEscapeOrQuote(source.byteAt(after))) {
            after++;
        }
        // In "`a`\n`b`" and "```\n```" the backticks belong to other spans.
        return source.byteAt(before) == '`' && source.byteAt(after) == '`'
                && (source.byteAt(before - 1) <= ' ' || source.byteAt(before - 1) == '(');
    }

    private static boolean isEscapeOrQuote(int letter) {
        return letter > 0 && "\\nrt'\"".indexOf(letter) >= 0;
    }
}
