package dev.julienne.engine;

import static dev.julienne.engine.Fixtures.engine;
import static dev.julienne.engine.Fixtures.input;
import static dev.julienne.engine.Fixtures.places;
import static dev.julienne.engine.Fixtures.replacing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.julienne.rule.Grade;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineRangesTest {
    private static Input lines(String text, int... bounds) {
        List<LineRange> ranges = new ArrayList<>();
        for (int i = 0; i < bounds.length; i += 2) {
            ranges.add(new LineRange(bounds[i], bounds[i + 1]));
        }
        return input(text).withLines(ranges);
    }

    private static void assertFormats(String text, String expected, int... bounds) {
        for (String newline : List.of("\n", "\r\n")) {
            Input input = lines(text.replace("\n", newline), bounds);
            Result result = engine().format(input);
            assertEquals(List.of(), result.failures());
            assertEquals(expected.replace("\n", newline), result.text().toString());
            assertEquals(result.changed(), engine().check(input).changed());
        }
    }

    @Test
    void changesOnlyTheSelectedLines() {
        assertFormats("a=1\nb=2\nc=3\nd=4\n", "a=1\nb = 2\nc=3\nd = 4\n", 4, 99, 2, 2);
        assertFormats("if a \nb=1 \nc=2 \nend\n", "if a \n    b = 1\nc=2 \nend\n", 2, 2);
        assertFormats("a=1\nb=2\n", "a=1\nb=2\n");
        assertFormats("a=1\nb=2\n", "a=1\nb=2\n", 7, 9);
    }

    @Test
    void letsASelectedLineBecomeSeveral() {
        assertFormats("a=1\nif x; y; end\nb=2\n", "a=1\nif x\n    y\nend\nb=2\n", 2, 2);
    }

    @Test
    void removesOnlySelectedBlankLines() {
        assertFormats("a\n\n\n\n\n\nb=1\n", "a\n\n\n\n\nb=1\n", 6, 6);
    }

    @Test
    void makesPairedChangesWhollyOrNotAtAll() {
        String string = "if a\ns = \"\"\"\none\ntwo\n\"\"\"\nend\n";
        assertFormats(string, string.replace("s =", "    s ="), 2, 3);
        assertFormats(string, "if a\n    s = \"\"\"\n    one\n    two\n    \"\"\"\nend\n", 2, 5);
        String range = "r = 1:f(\n    a\n) + 1\n";
        assertFormats(range, range, 1, 1);
        assertFormats(range, range, 3, 3);
    }

    @Test
    void laysOutAWholeListOrLeavesIt() {
        String aligned = "y = f(a,b,\n      g(c,\n        d),\n      e)\nz=1\n";
        for (int line = 1; line <= 4; line++) {
            assertFormats(aligned, aligned, line, line);
        }
        assertFormats(aligned, aligned.replace("z=1", "z = 1"), 1, 2, 4, 5);
        assertFormats(aligned,
                "y = f(\n    a, b,\n    g(\n        c,\n        d\n    ),\n    e\n)\nz=1\n", 1, 4);
    }

    @Test
    void mendsOneItemOfAListThatKeepsItsShape() {
        String list = "d = [\n    a=>1,\n    b=>f(2,\n      3),\n    c=>4,\n]\n";
        assertFormats(list, list.replace("a=>1", "a => 1"), 2, 2);
    }

    @Test
    void limitsFindingsAndFollowsTheLinesThroughFixes() {
        Engine engine = engine(replacing("split", Grade.WORDING, "# ab", "# a\n# b"),
                replacing("rename", Grade.WORDING, "# b", "# c"));
        Input input = lines("# ab\n# ab\n# b\n", 2, 2);
        assertEquals(List.of("split:2"), places(engine.lint(input)));
        assertEquals("# ab\n# a\n# c\n# b\n", engine.fix(input, Grade.WORDING).text().toString());
    }

    @Test
    void dropsAFixThatReachesOutside() {
        Engine engine = engine(replacing("join", Grade.WORDING, "a\n", "a "));
        assertFalse(engine.fix(lines("# a\n# b\n", 1, 1), Grade.WORDING).changed());
    }
}
