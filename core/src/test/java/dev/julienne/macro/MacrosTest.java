package dev.julienne.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {
    @ParameterizedTest
    @CsvSource({
        "scope option,                3, scope option option",
        "option... scope,             1, scope",
        "option... scope,             3, option option scope",
        "define quote... top-level,   4, define quote quote top-level"})
    void oneWordStandsForAnyNumberOfArguments(String words, int count, String expected) {
        Macro macro = Macro.of(List.of(words.split(" ")));
        assertEquals(List.of(expected.split(" ")),
                IntStream.range(0, count).mapToObj(i -> macro.treatment(i, count).word()).toList());
    }

    @Test
    void refusesWhatItCannotRead() {
        assertThrows(IllegalArgumentException.class, () -> Macro.of(List.of()));
        assertThrows(IllegalArgumentException.class, () -> Macro.of(List.of("run")));
        assertThrows(IllegalArgumentException.class,
                () -> Macro.of(List.of("quote...", "scope...")));
    }

    @ParameterizedTest
    @CsvSource({
        "@testset \"a\" Base.@inbounds x, true",
        "@macroexpand x,                  false",
        "@inbounds @mine x,               false",
        "@test_throws E x,                false",
        "quote @inline x end,             false"})
    void tellsPlainCode(String source, boolean isPlain) {
        Node x = SyntaxTree.parse(source).leaves().stream().filter(leaf -> leaf.is("x"))
                .findFirst().orElseThrow();
        assertEquals(isPlain, Macros.STANDARD.isPlainCode(x));
    }
}
