package dev.julienne.rules.internal;

import dev.julienne.docs.Block;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Line;
import dev.julienne.docs.MarkdownText;
import org.jspecify.annotations.Nullable;

/**
 * A fence that Markdown does not close where its author did. After it, each fence pairs with the
 * wrong partner, and code is read as prose.
 *
 * @param block the paragraph that holds it, or the code block that runs on to the next opening
 * @param start the index of its first mark
 */
public record BrokenFence(Block block, int start) {
    /** The first one in a docstring or page, or null. */
    public static @Nullable BrokenFence first(MarkdownText subject) {
        String text = subject.text();
        for (Block block : subject.markdown().allBlocks()) {
            if (block.type() == Block.Type.FENCED_CODE && block.end() < text.length()
                    && (Character.isLetter(text.charAt(block.end()))
                            || text.charAt(block.end()) == '@')) {
                return new BrokenFence(block, block.start());
            }
            Line stray = block.type() == Block.Type.PARAGRAPH && block.mayHaveInProse("`~")
                    ? Fence.strayIn(block) : null;
            if (stray != null) {
                return new BrokenFence(block, stray.start() + Text.skipBlanks(stray.text(), 0));
            }
        }
        return null;
    }
}
