package dev.julienne.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.julienne.expr.internal.ExprPrinter;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the examples in {@code docs/grammar.md}. */
class GrammarPageTest {
    private static final String ERROR = "an error";
    private static final Pattern EXAMPLE =
            Pattern.compile("(?m)^\\| `([^|`]+)` \\| (?:`([^|`]+)`|" + ERROR + ") \\|$");

    @TestFactory
    List<DynamicTest> eachExampleReadsAsThePageSays() throws IOException {
        List<DynamicTest> tests = EXAMPLE.matcher(Files.readString(Path.of("../docs/grammar.md")))
                .results()
                .map(row -> dynamicTest(row.group(1), () -> assertEquals(
                        row.group(2) == null ? ERROR : "(toplevel " + row.group(2) + ")",
                        read(row.group(1).replace('⏎', '\n')))))
                .toList();
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static String read(String source) {
        FlatTree tree = FlatTree.parse(SourceText.of(source), Dialect.STANDARD);
        return tree.errors().isEmpty() ? ExprPrinter.print(tree) : ERROR;
    }
}
