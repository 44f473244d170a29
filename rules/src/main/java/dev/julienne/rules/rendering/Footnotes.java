package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Inline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds references to footnotes that have no text. */
final class Footnotes {
    private Footnotes() {}

    static void check(List<Passage> passages, Review review) {
        List<Inline> marks = marks(passages);
        if (marks.isEmpty()) {
            return;
        }
        Set<String> known = new HashSet<>();
        boolean takesInDocstrings = false;
        for (Block block : review.subject.markdown().allBlocks()) {
            if (block.type() == Block.Type.FOOTNOTE) {
                known.add(block.info());
            }
            takesInDocstrings |= block.info().startsWith("@docs")
                    || block.info().startsWith("@autodocs");
        }
        for (Inline mark : marks) {
            if (review.at(mark.end()) == ':' && review.rows.firstMark(mark.start()) == mark.start()
                    && known.add(nameOf(mark))) {
                review.report(mark.start(), mark.end(),
                        "this footnote is shown as part of a paragraph",
                        "Put a blank line above it, and no indent before it",
                        review.rows.column(mark.start()) > 0 ? null : Review.fix(
                                "Add a blank line", review.rows.blankAbove(mark.start())));
            }
        }
        if (takesInDocstrings || review.text.indexOf(Docstring.INTERPOLATION) >= 0) {
            return;
        }
        for (Inline mark : marks) {
            String name = nameOf(mark);
            if (known.add(name) && !isDefinedInFile(name, review)) {
                review.report(mark.start(), mark.end(),
                        "the footnote `" + name + "` is not defined, so its mark leads nowhere",
                        "Add a paragraph that starts with `[^" + name + "]:`", null);
            }
        }
    }

    private static List<Inline> marks(List<Passage> passages) {
        List<Inline> marks = new ArrayList<>();
        for (Passage passage : passages) {
            for (Inline inline : passage.inlines()) {
                if (inline.type() == Inline.Type.LINK && inline.text().startsWith("[^")
                        && inline.text().endsWith("]")) {
                    marks.add(inline);
                }
            }
        }
        return marks;
    }

    private static String nameOf(Inline mark) {
        return mark.content().substring(1);
    }

    /** The docstrings of one file mostly share a page, and so their footnotes. */
    private static boolean isDefinedInFile(String name, Review review) {
        return review.subject instanceof Docstring && review.context
                .memo(Defined.class, () -> Defined.in(review.context.docstrings()))
                .names().contains(name);
    }

    /** The footnotes of a file's docstrings. */
    private record Defined(Set<String> names) {
        static Defined in(List<Docstring> docstrings) {
            return new Defined(docstrings.stream()
                    .filter(docstring -> docstring.text().contains("]:"))
                    .flatMap(docstring -> docstring.markdown().allBlocks().stream())
                    .filter(block -> block.type() == Block.Type.FOOTNOTE)
                    .map(Block::info).collect(Collectors.toSet()));
        }
    }
}
