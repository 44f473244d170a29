package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import java.util.BitSet;

/** Reads the comments that steer a formatter. Each stands on a line of its own. */
final class Switches {
    private static final String[] TOOLS = {"julienne: ", "runic: ", "format: "};

    private Switches() {}

    /** Whether it is {@code # TOOL: STATE} or {@code #! TOOL: STATE}, with just those blanks. */
    static boolean isExact(FlatTree tree, int comment, String state) {
        if (!mayBeSwitch(tree, comment)) {
            return false;
        }
        // Other markers may share the line: #! format: off #src
        String text = tree.text(comment) + " ";
        for (String tool : TOOLS) {
            String words = tool + state;
            int at = Math.max(text.indexOf("# " + words), text.indexOf("#! " + words));
            if (at >= 0 && !Character.isLetter(
                    text.charAt(text.indexOf(words, at) + words.length()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is JuliaFormatter's {@code #! format: STATE}, with any blanks. */
    static boolean isJuliaFormatters(FlatTree tree, int comment, String state) {
        if (tree.source().byteAt(tree.tokenStart(comment) + 1) != '!'
                || !mayBeSwitch(tree, comment)) {
            return false;
        }
        String rest = tree.text(comment);
        for (String word : new String[] {"#!", "format", ":", state}) {
            rest = rest.stripLeading();
            if (!rest.startsWith(word)) {
                return false;
            }
            rest = rest.substring(word.length());
        }
        return rest.isEmpty() || !Character.isLetter(rest.charAt(0));
    }

    /** The first token of code after each {@code #! format: noindent}. */
    static BitSet codeAfterNoindent(FlatTree tree) {
        BitSet tokens = new BitSet(0);
        int code = 0;
        for (int comment : tree.comments()) {
            if (comment >= code && isJuliaFormatters(tree, comment, "noindent")) {
                code = tree.codeAfter(comment);
                tokens.set(code);
            }
        }
        return tokens;
    }

    /** The token before the indentation of a comment on its own line. */
    static int lineEndBefore(FlatTree tree, int comment) {
        return comment - (comment > 0 && tree.code(comment - 1) == Token.WHITESPACE ? 2 : 1);
    }

    /** A quick test, which few other comments pass. */
    private static boolean mayBeSwitch(FlatTree tree, int comment) {
        int before = lineEndBefore(tree, comment);
        if (tree.code(comment) != Token.LINE_COMMENT
                || (before >= 0 && tree.code(before) != Token.NEWLINE)) {
            return false;
        }
        byte[] bytes = tree.source().bytes();
        int start = tree.tokenStart(comment);
        for (int i = start, end = tree.tokenEnd(comment) - 2; i < end; i++) {
            if (bytes[i] == ':' && (bytes[i + 2] == 'o' || bytes[start + 1] == '!')) {
                return true;
            }
        }
        return false;
    }
}
