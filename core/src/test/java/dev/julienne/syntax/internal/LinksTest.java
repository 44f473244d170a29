package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinksTest {
    private static final String ITEMS = "1, a,f(b; c) ,#= d =# -2,\n[3 4; 5 6], begin end, ";

    @Test
    void everyChildFindsItsParentWhereverAStretchEnds() {
        for (int shift = 0; shift < 16; shift++) {
            assertLinked("x" + ";".repeat(shift) + "\n[" + ITEMS.repeat(5) + "1, ".repeat(40)
                    + "#\n".repeat(40) + "2]\n)");
        }
    }

    /** Past {@link Tokens#MANY}, arrays are sized from what has been read so far. */
    @Test
    void aLargeFileMayChangeItsDensity() {
        assertLinked("[" + "1_000_000,".repeat(Tokens.MANY * 2 / 3) + "2a,".repeat(Tokens.MANY / 2)
                + "]");
    }

    private static void assertLinked(String source) {
        FlatTree tree = FlatTree.parse(SourceText.of(source), Dialect.STANDARD);
        int children = 0;
        for (int node = tree.tokenCount() + 1; node <= tree.rootId(); node++) {
            for (int child = tree.firstChild(node); child != NONE;
                    child = tree.nextSibling(child)) {
                assertEquals(node, tree.parent(child));
                children++;
            }
        }
        assertEquals(NONE, tree.parent(tree.rootId()));
        assertEquals(IntStream.range(0, tree.rootId())
                .filter(id -> id != tree.tokenCount() && !Token.isTrivia(tree.code(id)))
                .count(), children);
    }
}
