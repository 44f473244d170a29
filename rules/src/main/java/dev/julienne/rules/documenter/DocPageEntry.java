package dev.julienne.rules.documenter;

import dev.julienne.docs.Block;
import dev.julienne.docs.MarkdownText;
import dev.julienne.docs.Page;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.Set;

/** Finds blocks that Documenter cannot expand. */
public final class DocPageEntry extends BuiltInRule implements MarkdownRule {
    public DocPageEntry() {
        super("documenter", "doc-page-entry");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Documenter cannot expand an `@docs`, `@autodocs` or `@meta` block.",
                """
                An entry is looked up in the page's `CurrentModule`, or else in what `docs/make.jl`
                loads, so a name that is not exported needs its module. It needs a docstring within
                the `modules` of `makedocs`. A signature's types must be defined, and its count of
                arguments must be that of a docstring. Only blocks with `canonical=false` may repeat
                a docstring. `CurrentModule` and each of `Modules` must be defined.

                What `warnonly` covers is a warning.
                """,
                sample("raost"),
                sample("roast"));
    }

    private static String sample(String entry) {
        return """
                # file: Project.toml
                name = "Oven"
                # file: src/Oven.jl
                module Oven
                "Roast `tray`."
                roast(tray) = tray
                end
                # file: docs/make.jl
                using Documenter, Oven
                makedocs(sitename = "Oven")
                # file: docs/src/index.md
                ```@docs
                Oven.%s
                ```
                """.formatted(entry);
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RESTS_ON_OTHER_CODE);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        if (text instanceof Page && hasBlocks(text)) {
            context.manual().checkEntries((place, defect) ->
                    context.report(Defects.finding(place.start(), place.end(), defect)));
        }
    }

    private static boolean hasBlocks(MarkdownText page) {
        for (Block block : page.markdown().allBlocks()) {
            if (block.type() == Block.Type.FENCED_CODE && block.info().startsWith("@")) {
                return true;
            }
        }
        return false;
    }
}
