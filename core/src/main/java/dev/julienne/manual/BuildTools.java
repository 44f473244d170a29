package dev.julienne.manual;

import org.jspecify.annotations.Nullable;

/** What is known of the packages that serve a build. */
final class BuildTools {
    /** What a package does to the pages. */
    enum PageEffect {
        /** It adds no page, and no target for an {@code @ref}. */
        NONE,
        /** It makes a page out of each of some scripts or notebooks. */
        CONVERTS_SCRIPTS,
        WRITES_PAGES
    }

    private BuildTools() {}

    /** Null for any other package. */
    static @Nullable PageEffect effectOf(String name) {
        return switch (name) {
            case "Changelog", "Documenter", "DocumenterCitations", "DocumenterCodeBlocks",
                    "DocumenterDiagrams", "DocumenterInterLinks", "DocumenterLaTeX",
                    "DocumenterMarkdown", "DocumenterMermaid", "DocumenterTools",
                    "DocumenterVitepress" -> PageEffect.NONE;
            case "Literate", "Weave" -> PageEffect.CONVERTS_SCRIPTS;
            case "DemoCards", "PlutoStaticHTML", "QuartoNotebookRunner", "Quarto", "quarto_jll" ->
                    PageEffect.WRITES_PAGES;
            default -> null;
        };
    }

    /** Whether its site takes a page's address, with no {@code .md}, for a link. */
    static boolean followsAddresses(String name) {
        return name.equals("DocumenterVitepress");
    }

    /** Whether a name is such a package, or one that scripts take from it without its prefix. */
    static boolean provides(String name) {
        return effectOf(name) != null || switch (name) {
            case "makedocs", "deploydocs", "hide", "doctest", "asset", "DocMeta", "Remotes",
                    "KaTeX", "MathJax", "MathJax2", "MathJax3", "CitationBibliography",
                    "InterLinks", "CodeBlocks", "MarkdownVitepress" -> true;
            default -> false;
        };
    }
}
