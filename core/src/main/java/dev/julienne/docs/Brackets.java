package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

import java.util.Arrays;

/** The closer of each {@code [} and {@code (} in a text. Each kind is paired by itself. */
final class Brackets {
    private final int[] partners;

    Brackets(char[] text) {
        partners = new int[text.length];
        Arrays.fill(partners, NO);
        pair(text, '[', ']');
        pair(text, '(', ')');
    }

    /** The index of the closer, or NO. */
    int closerOf(int opener) {
        return partners[opener];
    }

    /** While a bracket is open, its slot links to the open one before it. */
    private void pair(char[] text, char open, char close) {
        int innermost = NO;
        for (int i = 0; i < text.length; i++) {
            if (text[i] == open) {
                partners[i] = innermost;
                innermost = i;
            } else if (text[i] == close && innermost != NO) {
                innermost = settle(innermost, i);
            }
        }
        while (innermost != NO) {
            innermost = settle(innermost, NO);
        }
    }

    /** Returns the open bracket around this one. */
    private int settle(int opener, int closer) {
        int outer = partners[opener];
        partners[opener] = closer;
        return outer;
    }
}
