package dev.julienne.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            a⏎ #= b #= c =#⏎d       | 2:2 | this `#=` comment is never closed
            x = "abc⏎def            | 1:5 | this string is never closed
            α = `ls                 | 1:5 | this command is never closed
            a⏎if b⏎  c              | 2:1 | this `if` is never closed with `end`
            function f()⏎  g(⏎end   | 3:1 | the `(` on line 2 is not closed with `)`
            f(a, [b)                | 1:8 | the `[` on line 1 is not closed with `]`
            a ? b                   | 1:6 | expected the `:` that goes with `?`
            a?b:c                   | 1:2 | needs a space on each side
            'ab'                    | 1:1 | a character literal holds one character
            "\\q"                   | 1:2 | invalid escape sequence `\\q`
            "a $"                   | 1:4 | a name or `(` must follow `$`
            f (x)                   | 1:3 | no space may stand before this `(`
            a b                     | 1:3 | unexpected `b` after the end of an expression
            try a end               | 1:1 | neither `catch` nor `finally`
            if a else if b end end  | 1:6 | write `elseif`, not `else if`
            1 +                     | 1:4 | expected an expression, found the end of the file
            end                     | 1:1 | unexpected `end`
            [a b;; c d]             | 1:5 | cannot mix spaces and `;;`
            a \u200b b              | 1:3 | invisible character U+200B
            const a                 | 1:1 | an assignment must follow `const`
            1.2.3                   | 1:1 | malformed number
            using A as B            | 1:7 | use `import`
            try a else b end        | 1:7 | must follow a `catch`
            @m.(a)                  | 1:1 | a macro cannot be broadcast
            A.@m.b c                | 1:5 | before the first or the last name
            @m'(a)                  | 1:1 | invalid macro name
            macro if() end          | 1:7 | a keyword cannot be the name
            function ($a) end       | 1:11 | a signature or one argument
            - (a, b)                | 1:3 | between an operator and its arguments
            *a                      | 1:1 | `*` needs an operand on its left
            a ** b                  | 1:3 | use `^` for a power
            a <--- b                | 1:3 | `<---` is no operator
            1.+a                    | 1:1 | to the number or to the operator
            0x1.8                   | 1:1 | needs an exponent with `p`
            1e999                   | 1:1 | too large
            "$(a, b)"               | 1:3 | exactly one expression
            "a\u202e"               | 1:2 | unbalanced Unicode direction marks
            r"\\\u2066"              | 1:3 | unbalanced Unicode direction marks
            #= \u2069 =#            | 1:1 | unbalanced Unicode direction marks
            var"a"b                 | 1:7 | nothing may be joined
            """)
    void anErrorGivesItsPlaceAndCause(String source, String place, String cause) {
        SyntaxTree tree = SyntaxTree.parse(source.replace('⏎', '\n'));
        assertEquals(List.of(place), places(tree));
        String message = tree.errors().get(0).message();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void parsingGoesOnAfterAnError() {
        SyntaxTree tree = SyntaxTree.parse("a = )\nf(x) = x\nc = ]\n");
        assertEquals(List.of("1:5", "3:5"), places(tree));
        assertTrue(tree.root().parts().stream()
                .anyMatch(part -> part.kind() == Kind.SHORT_FUNCTION && part.is("f(x) = x")));
    }

    @Test
    void aContinuationCannotEndTheFile() {
        SourceText source = SourceText.of("a + \\#\n");
        assertEquals("1:5", places(SyntaxTree.parse(source, Dialect.LINE_CONTINUATION)).get(0));
    }

    private static List<String> places(SyntaxTree tree) {
        SourceText text = tree.source();
        return tree.errors().stream()
                .map(error -> text.lineOf(error.start()) + ":" + text.columnOf(error.start()))
                .toList();
    }
}
