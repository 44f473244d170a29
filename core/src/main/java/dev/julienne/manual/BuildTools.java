package dev.julienne.manual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of the packages that serve a build. */
final class BuildTools {
    /** A package, its {@link Effect}, and the names that scripts take from it without a prefix. */
    private static final String TABLE = """
            Changelog NONE
            DemoCards WRITES_PAGES
            Documenter NONE makedocs deploydocs hide doctest asset DocMeta Remotes KaTeX MathJax \
            MathJax2 MathJax3
            DocumenterCitations NONE CitationBibliography
            DocumenterCodeBlocks NONE CodeBlocks
            DocumenterDiagrams NONE
            DocumenterInterLinks NONE InterLinks
            DocumenterLaTeX NONE
            DocumenterMarkdown NONE
            DocumenterMermaid NONE
            DocumenterTools NONE
            DocumenterVitepress FOLLOWS_ADDRESSES MarkdownVitepress
            Literate CONVERTS_SCRIPTS
            PlutoStaticHTML WRITES_PAGES
            Quarto WRITES_PAGES
            QuartoNotebookRunner WRITES_PAGES
            Weave CONVERTS_SCRIPTS
            quarto_jll WRITES_PAGES
            """;

    private static final Map<String, Effect> EFFECTS = new HashMap<>();
    private static final Set<String> NAMES = new HashSet<>();

    /** What a package does to the pages. */
    enum Effect {
        /** It adds no page, and no target for an {@code @ref}. */
        NONE,
        /** Its site takes a page's address, with no {@code .md}, for a link. */
        FOLLOWS_ADDRESSES,
        /** It makes a page out of each of some scripts or notebooks. */
        CONVERTS_SCRIPTS,
        WRITES_PAGES
    }

    static {
        for (String row : TABLE.split("\n", -1)) {
            List<String> words = List.of(row.split(" ", -1));
            if (words.size() > 1) {
                EFFECTS.put(words.get(0), Effect.valueOf(words.get(1)));
                NAMES.addAll(words.subList(2, words.size()));
            }
        }
    }

    private BuildTools() {}

    /** Null for any other package. */
    static @Nullable Effect effectOf(String name) {
        return EFFECTS.get(name);
    }

    /** Whether a name is such a package, or one that scripts take from it without its prefix. */
    static boolean provides(String name) {
        return EFFECTS.containsKey(name) || NAMES.contains(name);
    }
}
