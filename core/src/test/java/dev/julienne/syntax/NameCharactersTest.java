package dev.julienne.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;

class NameCharactersTest {
    @Test
    void aNameEndsWhereTheLexerEndsIt() {
        for (String text : List.of("a!=b", "push!(x)", "x₁′+1", "∇f→g", "𝔽×2", "é…", "a")) {
            Node name = SyntaxTree.parse(text).leaves().get(0);
            assertEquals(name.text().length(), NameCharacters.end(text, 0), text);
            assertEquals(name.end(), NameCharacters.end(SourceText.of(text), 0), text);
            assertTrue(NameCharacters.isName(name.text()), text);
        }
    }

    @Test
    void aWordIsFoundOnlyWhole() {
        for (String text : List.of("heat", "!heat(x)", "f(:heat)", "preheat&&heat", "heat!=1")) {
            assertTrue(NameCharacters.hasWord(text, "heat"), text);
        }
        for (String text : List.of("", "preheat", "heated", "heat!(x)", "x_heat", "heat₁")) {
            assertFalse(NameCharacters.hasWord(text, "heat"), text);
        }
    }

    @Test
    void otherTextIsNoName() {
        for (String text : List.of("", "1a", "!a", "a b", "a.b", "@m")) {
            assertFalse(NameCharacters.isName(text), text);
        }
    }
}
