package dev.julienne.engine.internal.draft;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.Page;
import dev.julienne.text.SourceText;

/**
 * Julia's Markdown has no comments, so a page holds its {@code # julienne:} directives in {@code
 * @meta} blocks, which Documenter does not show.
 */
final class PageComments {
    private PageComments() {}

    /**
     * Julia source with only those directives in it, each at the offset that it has in the page.
     */
    static SourceText of(Page page, SourceText source) {
        if (!page.text().contains("julienne:")) {
            return SourceText.of("");
        }
        byte[] bytes = source.bytes().clone();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = bytes[i] == '\n' ? bytes[i] : (byte) ' ';
        }
        try {
            for (Block block : page.markdown().allBlocks()) {
                if (block.type() == Block.Type.FENCED_CODE && block.info().equals("@meta")) {
                    copyComments(page, block, source.bytes(), bytes);
                }
            }
        } catch (Markdown.NestingException tooDeep) {
            // The first rule that reads the page reports it.
            return SourceText.of("");
        }
        return SourceText.of(bytes);
    }

    private static void copyComments(Page page, Block meta, byte[] from, byte[] to) {
        for (Line line : meta.lines()) {
            if (line.text().stripLeading().startsWith("# ")) {
                int start = page.sourceStart(line.start());
                System.arraycopy(from, start, to, start, page.sourceEnd(line.end()) - start);
            }
        }
    }
}
