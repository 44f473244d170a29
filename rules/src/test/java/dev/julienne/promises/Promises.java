package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.expr.internal.ExprPrinter;
import dev.julienne.layout.LayoutSwitch;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.SplittableRandom;

/** What must hold for every input. The property tests and the fuzzers all assert it. */
final class Promises {
    /** How many kinds of {@link #settings} there are. The last three mix the switches. */
    static final int VARIANTS = 13;

    private static final RuleSet RULES = RuleSet.load();

    private Promises() {}

    /** Returns whether the bytes are valid Julia. */
    static boolean assertLossless(byte[] bytes, Dialect dialect) {
        SyntaxTree tree = SyntaxTree.parse(SourceText.of(bytes), dialect);
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (Node leaf : tree.leaves()) {
            joined.write(bytes, leaf.start(), leaf.end() - leaf.start());
        }
        assertArrayEquals(bytes, joined.toByteArray(), "the leaves give the input back");
        return tree.errors().isEmpty();
    }

    /** For valid Julia. Returns the formatted text. */
    static SourceText assertFormatsSafely(SourceText source, Settings settings) {
        Engine engine = new Engine(RULES, settings);
        Result first = engine.format(Input.of(source));
        assertEquals(List.of(), messages(first), "the gate refuses nothing");
        assertEquals(first.changed(), engine.check(Input.of(source)).changed(), "--check agrees");
        Result second = engine.format(Input.of(first.text()));
        assertEquals(List.of(), messages(second), "the gate refuses nothing the second time");
        assertEquals(first.text(), second.text(), "a second run changes nothing");
        if (!settings.docstringLayout() && !settings.docstringCode()
                && !settings.explicitReturn()) {
            // The gate takes short cuts, and printing does not.
            assertEquals(expr(source, settings), expr(first.text(), settings), "the Expr stays");
        }
        return first.text();
    }

    /** For a result of these settings: wrapping gives what the plain layout would. */
    static void assertLaidOut(SourceText formatted, Settings settings) {
        Engine plain = new Engine(RULES, settings.toBuilder().wrap(false)
                .docstringLayout(false).build());
        assertEquals(formatted, plain.format(Input.of(formatted)).text(), "the layout agrees");
    }

    /** For any text: no rule throws, and no fix is refused or leaves more to fix. */
    static void assertFixesSafely(SourceText source, Grade grade) {
        Engine engine = new Engine(RULES, Settings.builder().select(List.of("all")).build());
        Result first = engine.fix(Input.of(source), grade);
        assertEquals(List.of(), messages(first), "no fix fails");
        assertEquals(0, engine.fix(Input.of(first.text()), grade).fixes(), "fixes settle");
    }

    /** Settings of every kind, by number. The first five are the styles as they come. */
    static Settings settings(int variant, int lineLength) {
        Settings.Builder builder = Settings.builder().lineLength(lineLength);
        return (switch (Math.floorMod(variant, VARIANTS)) {
            case 0 -> builder;
            case 1 -> builder.style(Style.RUNIC);
            case 2 -> builder.style(Style.DOCSTRINGS);
            case 3 -> builder.style(Style.BLUE);
            case 4 -> builder.style(Style.JULIAFORMATTER);
            case 5 -> builder.docstringLayout(false);
            case 6 -> builder.docstringLayout(false).codeLayout(false);
            case 7 -> builder.explicitReturn(true).indentWidth(2);
            case 8 -> builder.style(Style.DOCSTRINGS).explicitReturn(true);
            case 9 -> builder.docstringCode(true);
            default -> mixed(variant, lineLength).toBuilder();
        }).build();
    }

    /** Any style, with each layout switch and most other switches drawn at random. */
    static Settings mixed(long seed, int lineLength) {
        SplittableRandom random = new SplittableRandom(seed);
        Settings.Builder builder = Settings.builder().lineLength(lineLength)
                .style(Style.values()[random.nextInt(Style.values().length)])
                .indentWidth(1 + random.nextInt(8)).codeLayout(random.nextInt(8) > 0)
                .wrap(random.nextInt(4) > 0).explicitReturn(random.nextInt(4) == 0)
                .docstringLayout(random.nextInt(4) == 0);
        for (LayoutSwitch which : LayoutSwitch.values()) {
            List<String> choices = which.choices();
            builder.layoutSwitch(which, choices.get(random.nextInt(choices.size())));
        }
        return builder.build();
    }

    private static List<String> messages(Result result) {
        return result.failures().stream().map(Failure::message).toList();
    }

    private static String expr(SourceText text, Settings settings) {
        return ExprPrinter.print(FlatTree.parse(text, settings.dialect()));
    }
}
