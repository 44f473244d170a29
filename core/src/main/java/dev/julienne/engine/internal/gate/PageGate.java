package dev.julienne.engine.internal.gate;

import dev.julienne.docs.Block;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.Page;
import dev.julienne.docs.internal.BlockComparison;
import dev.julienne.rule.Grade;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a fix of a page to its grade. A page's code is that which Documenter runs. */
public final class PageGate {
    private PageGate() {}

    /** Returns null if the change may pass. */
    public static Gate.@Nullable Violation check(Grade grade, Page before, Page after) {
        try {
            return switch (grade) {
                case LAYOUT, ORDER -> changedWords(before, after);
                case WORDING -> changedCode(before, after);
                case UNSAFE -> null;
            };
        } catch (Markdown.NestingException tooDeep) {
            return new Gate.Violation(0, "it would nest the page's blocks too deeply");
        }
    }

    private static Gate.@Nullable Violation changedWords(Page before, Page after) {
        return new BlockComparison().same(before.markdown().blocks(), after.markdown().blocks())
                ? null : new Gate.Violation(0, "it would change the page's blocks or words");
    }

    /** Mending a fence may bring a block to light, but none may be lost or changed. */
    private static Gate.@Nullable Violation changedCode(Page before, Page after) {
        Iterator<Block> news = after.markdown().allBlocks().iterator();
        for (Block was : before.markdown().allBlocks()) {
            boolean found = !isRun(was);
            while (!found && news.hasNext()) {
                Block now = news.next();
                found = isRun(now) && now.info().equals(was.info()) && code(now).equals(code(was));
            }
            if (!found) {
                return new Gate.Violation(before.sourceStart(was.start()),
                        "it would change code that Documenter runs");
            }
        }
        return null;
    }

    private static boolean isRun(Block block) {
        return block.type() == Block.Type.FENCED_CODE
                && (Fence.isRunByDocumenter(block.info()) || block.info().startsWith("@eval"));
    }

    /** A block keeps its meaning when it is moved into a list item or an admonition. */
    private static List<String> code(Block block) {
        return block.content().stripIndent().lines().toList();
    }
}
