package dev.julienne.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    void keepsMacrosOfOneNameApartByTheirPackages() {
        Macros table = Macros.STANDARD;
        assertEquals(Treatment.SCOPE, table.row("Base.Experimental", "@sync").treatment(0, 1));
        assertEquals(Treatment.EVALUATE, table.row("CUDA", "@sync").treatment(0, 1));
        assertNull(table.row("Other", "@sync"));
        assertEquals(table.row("Base", "@sync"), table.named("@sync"));
        assertNull(table.named("@recipe"));
    }

    @Test
    void takesTheConfigurationThenWhatACallResolvesToThenItsName() {
        Node call = SyntaxTree.parse("@Device.sync x").root().part(0);
        Macro resolved = Macro.parse("evaluate");
        Macro declared = Macro.parse("closure");
        Macros table = Macros.STANDARD.resolving(Map.of("Device.@sync", Optional.of(resolved)));
        assertEquals(resolved, table.of(call));
        assertEquals(declared, table.with("@sync", declared).of(call));
        assertNull(Macros.STANDARD.resolving(Map.of("Device.@sync", Optional.empty())).of(call));
        assertEquals(Macros.STANDARD.named("@sync"), Macros.STANDARD.of(call));
    }

    @Test
    void readsEveryRow() {
        for (MacroTable table : List.of(StandardMacros.TABLE, PackageMacros.TABLE)) {
            for (String name : table.names()) {
                Macro macro = table.rows(name).get(0).macro();
                assertEquals(macro, Macro.parse(macro.toString()), name);
            }
        }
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
    @SuppressWarnings("deprecation") // Plug-ins of the last release call it.
    void tellsPlainCode(String source, boolean isPlain) {
        Node x = SyntaxTree.parse(source).leaves().stream().filter(leaf -> leaf.is("x"))
                .findFirst().orElseThrow();
        assertEquals(isPlain, Macros.STANDARD.isPlainCode(x));
    }
}
