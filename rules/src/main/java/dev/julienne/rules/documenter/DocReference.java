package dev.julienne.rules.documenter;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.MarkdownText;
import dev.julienne.docs.Page;
import dev.julienne.manual.Defect;
import dev.julienne.manual.Link;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds links that Documenter cannot follow. */
public final class DocReference extends BuiltInRule implements MarkdownRule, FileRule {
    public DocReference() {
        super("documenter", "doc-reference");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An `@ref`, a relative link or an entry of `pages` leads nowhere.",
                """
                An `@ref` must name a header, an `@id`, or a binding that an `@docs` or `@autodocs`
                block includes. A relative link, and each entry of `pages` in `makedocs`, must name
                a file under `docs/src`. Otherwise the build of the manual fails. What `warnonly`
                covers is a warning.

                In a docstring that the manual does not show, a link need only name something that
                is defined, and one that does not is a warning. The rule is silent where a plug-in,
                a generated page or a dependency that is not installed may supply the target.
                """,
                """
                module Oven
                "Bake `tray`, as [`raost`](@ref) would."
                bake(tray) = tray
                "Roast `tray`."
                roast(tray) = tray
                end
                """,
                """
                module Oven
                "Bake `tray`, as [`roast`](@ref) would."
                bake(tray) = tray
                "Roast `tray`."
                roast(tray) = tray
                end
                """);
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
    public void checkFile(RuleContext context) {
        Path file = context.file();
        Path folder = file == null ? null : file.getParent();
        if (folder != null && folder.endsWith("docs")) {
            context.manual().checkPageList((place, defect) ->
                    context.report(Defects.finding(place.start(), place.end(), defect)));
        }
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        List<Link> links = Link.allIn(text);
        if (links.isEmpty()) {
            return;
        }
        BiConsumer<Link, Defect> report = (link, defect) -> context.report(Defects.finding(
                text.sourceStart(link.start()), text.sourceEnd(link.end()), defect));
        if (text instanceof Docstring docstring) {
            context.manual().check(docstring, links, report);
        } else {
            context.manual().check((Page) text, links, report);
        }
    }
}
