package dev.julienne.expr.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExprComparisonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            f(a,b,)                 | f(a, b)
            [a,b]                   | [⏎a,⏎b,⏎]
            1.                      | 1.0
            0xf                     | 0x0f
            a+1:b                   | (a + 1):b
            for i=a end             | for i in a end
            A where B               | A where {B}
            begin a; b; end         | begin⏎a⏎b⏎end
            \"""⏎  a⏎  \"""           | \"""⏎a⏎\"""
            """)
    void spellingsOfOneProgramAreTheSame(String before, String after) {
        assertEquals(ExprComparison.SAME, difference(before, after, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            (a...)                  | (a...,)
            (a,)                    | (a)
            (a; b,)                 | (a; b)
            f(a;)                   | f(a)
            f(a, b = 1)             | f(a; b = 1)
            f((a = 1))              | f((a = 1,))
            f(@m a)                 | f(@m(a, b))
            f(@m a, b)              | f(@m(a), b)
            [a -b]                  | [a - b]
            [a b]                   | [a⏎b]
            [a;; b]                 | [a; b]
            [a b; c d]              | [a b c; d]
            [a;]                    | [a]
            - 2                     | -2
            a;                      | a
            0x00f                   | 0x0f
            1f0                     | 1e0
            @m (a, b)               | @m(a, b)
            begin "a"; b end        | begin "a"⏎b end
            try a catch e end       | try a catch; e end
            let a = 1; end          | let; a = 1 end
            f() do a; end           | f() do; a end
            \"""⏎  a⏎\"""             | \"""⏎a⏎\"""
            function f() a end      | function f() return a end
            """)
    void programsThatLookAlikeDiffer(String before, String after) {
        assertNotEquals(ExprComparison.SAME, difference(before, after, false));
        assertNotEquals(ExprComparison.SAME, difference(after, before, false));
    }

    @Test
    void onlyAFunctionsFinalReturnMayBeAdded() {
        assertEquals(ExprComparison.SAME,
                difference("function f() a; b end", "function f() a; return b end", true));
        assertNotEquals(ExprComparison.SAME,
                difference("function f() a; b end", "function f() return a; b end", true));
        assertNotEquals(ExprComparison.SAME, difference("let; a end", "let; return a end", true));
    }

    @Test
    void theInnermostStatementThatDiffersIsNamed() {
        String before = "a⏎if b⏎c⏎d + e⏎end";
        assertEquals(before.indexOf("d +"), difference(before, before.replace('+', '-'), false));
    }

    /** A statement of several megabytes is compared a page at a time. */
    @Test
    void aDifferenceOnAnyPageOfALongStatementCounts() {
        String part = "some_name,".repeat(120_000);
        String before = "[a," + part + "b," + part + "c]";
        String after = before.replace("c]", "c,]");
        assertEquals(ExprComparison.SAME, difference(before, after, false));
        for (String changed : List.of(after.replace("[a", "[z"), after.replace("b,", "z,"),
                after.replace("c,", "z,"), "[a," + part + "]")) {
            assertEquals(0, difference(before, changed, false));
            assertEquals(0, difference(changed, before, false));
        }
    }

    private static int difference(String before, String after, boolean allowFinalReturn) {
        return ExprComparison.firstDifference(
                parse(before), new BitSet(), parse(after), new BitSet(), allowFinalReturn);
    }

    private static FlatTree parse(String source) {
        FlatTree tree = FlatTree.parse(SourceText.of(source.replace('⏎', '\n')), Dialect.STANDARD);
        assertEquals(List.of(), tree.errors());
        return tree;
    }
}
