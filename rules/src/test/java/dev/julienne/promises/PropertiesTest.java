package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PropertiesTest {
    @Provide
    Arbitrary<SourceText> programs() {
        return Arbitraries.randomValue(random -> SourceText.of(Programs.valid(random.nextLong())));
    }

    @Property(seed = "1", tries = 1000)
    void anyBytesComeBackFromTheLeaves(@ForAll byte[] bytes, @ForAll Dialect dialect) {
        Promises.assertLossless(bytes, dialect);
    }

    @Property(seed = "2", tries = 1000)
    void aDamagedProgramComesBackAndNoRuleFailsOnIt(
            @ForAll("programs") SourceText program, @ForAll long seed) {
        SourceText damaged = Mutations.of(program, new Random(seed));
        Promises.assertLossless(damaged.bytes(), Dialect.STANDARD);
        Promises.assertFixesSafely(damaged, Grade.UNSAFE);
    }

    @Property(seed = "3", tries = 3000)
    void formattingKeepsTheMeaningAndIsStable(
            @ForAll("programs") SourceText program,
            @ForAll @IntRange(max = Promises.VARIANTS - 1) int variant,
            @ForAll @IntRange(min = 20, max = 200) int lineLength) {
        Promises.assertFormatsSafely(program, Promises.settings(variant, lineLength));
    }

    @Property(seed = "4", tries = 1000)
    void wrappedCodeIsLaidOutAsIfItsAuthorHadBrokenIt(
            @ForAll("programs") SourceText program,
            @ForAll @IntRange(min = 20, max = 60) int lineLength) {
        Settings settings = Promises.settings(0, lineLength);
        Promises.assertLaidOut(Promises.assertFormatsSafely(program, settings), settings);
    }

    @Property(seed = "5", tries = 3000)
    void anyMixOfSwitchesKeepsTheMeaningAndIsStable(
            @ForAll("programs") SourceText program, @ForAll long mix,
            @ForAll @IntRange(min = 20, max = 100) int lineLength) {
        Settings settings = Promises.mixed(mix, lineLength);
        Promises.assertLaidOut(Promises.assertFormatsSafely(program, settings), settings);
    }

    @Property(seed = "6", tries = 1000)
    void theStylesOfJuliaFormatterNeverJoinLines(
            @ForAll("programs") SourceText program, @ForAll boolean blue,
            @ForAll @IntRange(min = 20, max = 100) int lineLength) {
        Settings settings = Settings.builder().style(blue ? Style.BLUE : Style.JULIAFORMATTER)
                .lineLength(lineLength).docstringLayout(false).build();
        BitSet joined = lineStarts(program);
        joined.andNot(lineStarts(Promises.assertFormatsSafely(program, settings)));
        assertEquals(new BitSet(), joined);
    }

    /** The names that have a line end between them and the name before, by their number. */
    private static BitSet lineStarts(SourceText text) {
        BitSet starts = new BitSet();
        int names = 0;
        for (Node leaf : SyntaxTree.parse(text, Dialect.STANDARD).leaves()) {
            if (leaf.kind() == Kind.NEWLINE && names > 0) {
                starts.set(names);
            }
            names += leaf.kind() == Kind.IDENTIFIER ? 1 : 0;
        }
        starts.clear(names);
        return starts;
    }
}
