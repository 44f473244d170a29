package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;

/** Finds doctests whose output depends on unseeded random numbers. */
public final class DocDoctestRandom extends BuiltInRule implements DocstringRule {
    public DocDoctestRandom() {
        super("conventions", "doc-doctest-random");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A doctest shows random numbers that were not seeded.",
                """
                Such a doctest fails on its next run. Pass a generator that you have seeded.

                A doctest is left alone if it calls `seed!`, has a `filter`, or prints nothing that
                depends on the numbers drawn, as with `size(rand(2, 3))`.
                """,
                """
                \"""
                    double(x)

                Return twice `x`.

                ```jldoctest
                julia> double(rand())
                0.4
                ```
                \"""
                double(x) = 2x
                """,
                """
                \"""
                    double(x)

                Return twice `x`.

                ```jldoctest
                julia> double(0.2)
                0.4
                ```
                \"""
                double(x) = 2x
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        String text = docstring.text();
        for (Block block : docstring.markdown().allBlocks()) {
            if (Doctest.is(block) && RandomDraws.mayBeIn(block) && !block.info().contains("filter")
                    && !text.contains("seed!")) {
                int draw = new RandomDraws(context.tree().dialect()).firstShown(block);
                if (draw >= 0) {
                    int end = Text.nameEnd(text, draw);
                    context.report(Finding.at(docstring, draw, end, "the doctest's output depends"
                                    + " on `" + text.substring(draw, end) + "`, which has no seed")
                            .withHelp("Pass a seeded generator, such as `Xoshiro(1)`"));
                }
            }
        }
    }
}
