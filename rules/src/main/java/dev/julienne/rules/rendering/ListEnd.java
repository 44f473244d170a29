package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Fence;
import dev.julienne.text.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges whether what follows a list was meant to be part of its last item. */
final class ListEnd {
    private static final int LONGEST_LABEL = 20;

    private final Review review;
    private final TextRows rows;
    private final List<Block> level;
    private final int index;
    private final Block list;
    private final int markerColumn;
    /** The first item sets it for all. */
    private final int textColumn;

    ListEnd(List<Block> level, int index, Review review) {
        this.review = review;
        this.rows = review.rows;
        this.level = level;
        this.index = index;
        this.list = level.get(index);
        this.markerColumn = rows.column(list.start());
        this.textColumn = markerColumn + list.children().get(0).info().length() + 1;
    }

    void check() {
        checkShallowItems();
        Block next = sibling(1);
        if (isAccident(next)) {
            review.report(list.start(), rows.end(list.start()),
                    "this line starts a list in the middle of a sentence",
                    "Move its first word to the end of the line above", null);
            return;
        }
        if (next == null || rows.isEscapedBreak(rows.start(next.start()) - 1)) {
            return;
        }
        boolean touches = rows.touch(list, next);
        boolean announced = review.at(list.end() - 1) == ':';
        boolean indented = rows.column(next.start()) > markerColumn
                && (announced || !hasStrayIndent(next, touches));
        switch (next.type()) {
            case PARAGRAPH -> {
                if (Fence.opening(rows.rest(next.start())) != null) {
                    reportIf(indented, next, "code block", List.of());
                } else if (touches ? indented || goesOn(next) : indented && !isCodeLike(next)) {
                    reportCut(next, touches);
                }
            }
            case LIST -> reportIf(indented ? touches || announced : isUnindentedSublist(next),
                    next, "sublist", shifted(next));
            // At the margin, a block between two items looks just as it does in the source.
            case FENCED_CODE, MATH -> reportIf(indented, next, "code block", shifted(next));
            case INDENTED_CODE -> {
                if (indented && (touches || !isCodeLike(next))) {
                    review.reportBlock(next.start(), rows.end(next.start()),
                            "this falls out of the list item above it, and is shown as code",
                            "Indent it with spaces as far as the item's text, after one empty line"
                                    + " at most",
                            touches ? Review.fix("Indent it", shifted(next)) : null);
                }
            }
            default -> { }
        }
    }

    /** One blank, or an indent that only the first line has, says nothing of where it belongs. */
    private boolean hasStrayIndent(Block block, boolean touches) {
        if (touches && block.type() != Block.Type.PARAGRAPH) {
            return false;
        }
        int second = rows.end(block.start()) + 1;
        boolean isFirstLineOnly = block.type() == Block.Type.PARAGRAPH && second < block.end()
                && rows.column(rows.firstMark(second)) <= markerColumn;
        return isFirstLineOnly || (!touches && rows.column(block.start()) == markerColumn + 1);
    }

    /** A line break has put the "1." or "-" of running text at the start of a line. */
    private boolean isAccident(@Nullable Block next) {
        Block above = index == 0 ? null : level.get(index - 1);
        if (above == null || above.type() != Block.Type.PARAGRAPH || list.children().size() > 1
                || !rows.touch(above, list) || !SentenceFlow.isFull(above, review)
                || ".:*".indexOf(review.at(above.end() - 1)) >= 0
                || (index > 1 && level.get(index - 2).type() == Block.Type.LIST)) {
            return false;
        }
        Block after = sibling(2);
        return list.level() > 1 || (next != null && next.type() == Block.Type.PARAGRAPH
                && rows.touch(list, next) && (after == null || after.type() != Block.Type.LIST));
    }

    private @Nullable Block sibling(int distance) {
        return index + distance < level.size() ? level.get(index + distance) : null;
    }

    private boolean isCodeLike(Block block) {
        return review.at(block.start()) == Docstring.INTERPOLATION
                || IndentedCode.isCode(block.lines(), review);
    }

    /** An unindented paragraph, which may as well be the next thing that the author has to say. */
    private boolean goesOn(Block paragraph) {
        char first = review.at(paragraph.start());
        boolean label = review.at(paragraph.end() - 1) == ':'
                || review.text.startsWith("**", paragraph.end() - 2)
                || (paragraph.end() - paragraph.start() < LONGEST_LABEL
                        && Character.isLetter(review.at(paragraph.end() - 1)));
        if (!SentenceFlow.endsInParagraph(list)
                || review.text.startsWith("See also", paragraph.start())
                || (first == Docstring.INTERPOLATION
                        && rows.rest(paragraph.start()).length() == 1)) {
            return false;
        }
        Block after = sibling(2);
        boolean betweenItems =
                after != null && rows.touch(paragraph, after) && resumesAfter(paragraph);
        if (label && betweenItems && !Character.isLowerCase(first)) {
            return false;
        }
        // A longer remark between two items rather introduces the ones below it.
        return SentenceFlow.breaksSentence(list, paragraph, review) || (betweenItems && !label
                && paragraph.lines().size() == 1
                && (SentenceFlow.isFull(list, review) || review.at(list.end() - 1) == '.'));
    }

    /** Whether the list goes on after the block that follows it. */
    private boolean resumesAfter(Block next) {
        Block after = sibling(2);
        if (after == null || after.type() != Block.Type.LIST
                || rows.column(after.start()) != markerColumn) {
            return false;
        }
        return list.level() < 0 ? after.level() < 0 && rows.touch(list, next)
                : after.level() == list.level() + list.children().size();
    }

    private boolean isUnindentedSublist(Block next) {
        return list.level() >= 0 && next.level() < 0 && resumesAfter(next);
    }

    private void reportCut(Block paragraph, boolean touches) {
        Block item = SentenceFlow.innermostLast(list).parent();
        int column = textColumn;
        Block inner = item == null ? null : item.parent();
        if (touches && inner != null && item != null && item.type() == Block.Type.ITEM) {
            column = rows.column(inner.start()) + inner.children().get(0).info().length() + 1;
        }
        // After the last item, one blank before a new sentence may be a slip.
        boolean mayBeStray = rows.column(paragraph.start()) == markerColumn + 1
                && !resumesAfter(paragraph)
                && !SentenceFlow.breaksSentence(list, paragraph, review);
        boolean mendable = !mayBeStray && (touches || rows.column(paragraph.start()) < textColumn);
        review.reportBlock(paragraph.start(), rows.end(paragraph.start()),
                "the list ends above this line, which is shown as a paragraph of its own",
                "Indent it as far as the text of its item",
                !mendable ? null : Review.fix("Indent it",
                        rows.align(list.start(), paragraph.start(), paragraph.end(), column)));
    }

    private List<Edit> shifted(Block block) {
        return rows.shift(list.start(), block.start(), block.end(), textColumn);
    }

    private void reportIf(boolean fallsOut, Block block, String what, List<Edit> edits) {
        if (fallsOut) {
            review.reportBlock(block.start(), rows.end(block.start()),
                    "this " + what + " falls out of the item above it, and ends the list",
                    "Indent it as far as the text of its item", Review.fix("Indent it", edits));
        }
    }

    /** An item with less indent than the text above it is a sibling, not the start of a sublist. */
    private void checkShallowItems() {
        List<Block> items = list.children();
        for (int i = 1; i < items.size(); i++) {
            Block item = items.get(i);
            Block above = items.get(i - 1);
            if (rows.column(item.start()) > rows.column(above.start())
                    && (review.at(above.end() - 1) == ':' || (!item.info().equals(above.info())
                            && list.level() < 0))) {
                review.reportBlock(item.start(), rows.end(item.start()),
                        "this sublist falls out of the item above it, and is shown at its level",
                        "Indent it as far as the text of its item", null);
            }
        }
    }
}
