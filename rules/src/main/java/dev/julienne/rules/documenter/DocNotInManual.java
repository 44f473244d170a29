package dev.julienne.rules.documenter;

import dev.julienne.docs.Docstring;
import dev.julienne.manual.Manual;
import dev.julienne.manual.Presence;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Located;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;

/** Finds docstrings that the manual leaves out. */
public final class DocNotInManual extends BuiltInRule implements DocstringRule {
    public DocNotInManual() {
        super("documenter", "doc-not-in-manual");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "No page of the manual includes a docstring.",
                """
                This is Documenter's `missing_docs` check. It covers the `modules` of `makedocs`,
                or else the whole package; with `checkdocs = :exports` or `:public`, only those
                names. The rule is silent in a package without a manual, and where the build may
                write `@docs` blocks of its own.
                """,
                sample(""),
                sample("Oven.roast\n"));
    }

    private static String sample(String entry) {
        return """
                # file: Project.toml
                name = "Oven"
                # file: src/Oven.jl
                module Oven
                "Bake `tray`."
                bake(tray) = tray
                "Roast `tray`."
                roast(tray) = tray
                end
                # file: docs/make.jl
                using Documenter, Oven
                makedocs(sitename = "Oven")
                # file: docs/src/index.md
                ```@docs
                Oven.bake
                %s```
                """.formatted(entry);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        if (!context.pkg().role().isShipped()) {
            return;
        }
        Manual manual = context.manual();
        Located<Declaration> declaration = context.pkg().declarationOf(docstring.target());
        if (declaration != null && manual.isMeantToInclude(declaration)
                && manual.includes(declaration) == Presence.ABSENT) {
            Place place = declaration.entry().place();
            context.report(Finding.at(place.start(), place.end(),
                            "no page includes this docstring of `" + declaration.entry().name()
                                    + "`")
                    .withHelp("Add it to an `@docs` block"));
        }
    }
}
