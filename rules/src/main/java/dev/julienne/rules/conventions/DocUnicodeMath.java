package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Inline;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;

/** Finds LaTeX commands that have a Unicode form. */
public final class DocUnicodeMath extends BuiltInRule implements DocstringRule {
    /** Each command is followed by its character. */
    private static final String SYMBOLS = " alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε"
            + " zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ"
            + " sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ"
            + " Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω le ≤ leq ≤ ge ≥ geq ≥"
            + " ne ≠ neq ≠ approx ≈ equiv ≡ in ∈ notin ∉ subset ⊂ subseteq ⊆ cup ∪ cap ∩ times ×"
            + " pm ± otimes ⊗ oplus ⊕ to → mapsto ↦ infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ ";

    public DocUnicodeMath() {
        super("conventions", "doc-unicode-math");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A formula spells out a LaTeX command that has a Unicode form.",
                """
                Help mode shows a formula as it is written, and `α ≤ 1` reads better there than
                `\\alpha \\leq 1`. The rule knows the Greek letters and the common relations.

                The wording fix writes the character.
                """,
                """
                "Multiply `x` by ``\\\\alpha``."
                scale(x) = α * x
                """,
                """
                "Multiply `x` by ``α``."
                scale(x) = α * x
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        if (docstring.text().indexOf('\\') < 0) {
            return;
        }
        for (Block block : docstring.markdown().allBlocks()) {
            if (block.type() == Block.Type.MATH
                    || (block.type() == Block.Type.FENCED_CODE && block.info().equals("math"))) {
                checkFormula(docstring, block.start(), block.end(), context);
            }
            for (Inline inline : block.inlines()) {
                if (inline.type() == Inline.Type.MATH) {
                    checkFormula(docstring, inline.start(), inline.end(), context);
                }
            }
        }
    }

    private static void checkFormula(Docstring docstring, int from, int to, RuleContext context) {
        String text = docstring.text();
        int keptCommandEnd = -1;
        for (int start = from; start < to; start++) {
            if (text.charAt(start) != '\\') {
                continue;
            }
            int end = start + 1;
            while (end < to && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
                end++;
            }
            String command = text.substring(start + 1, end);
            int entry = command.isEmpty() ? -1 : SYMBOLS.indexOf(" " + command + " ");
            // In `\hat\alpha`, a Unicode letter would run into the command before it.
            if (entry < 0 || start == keptCommandEnd) {
                keptCommandEnd = end;
            } else {
                String symbol = String.valueOf(SYMBOLS.charAt(entry + command.length() + 2));
                context.report(Finding.at(docstring, start, end,
                                "`\\" + command + "` can be written as `" + symbol + "`")
                        .withFix(Fix.of(Grade.WORDING, "Write `" + symbol + "`",
                                docstring.replace(start, end, symbol))));
            }
            start = Math.max(start + 1, end - 1);
        }
    }
}
