package dev.julienne.view.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.internal.FlatTree;

/** Takes apart what stands left of {@code =}, in a loop's head, or as an argument. */
public final class Patterns {
    private Patterns() {}

    /** Is told of a pattern's pieces, by their ids. */
    public interface Visitor {
        /** What is assigned: a name, {@code a.b}, {@code a[i]}, {@code $x}, or a mistake. */
        void target(int id);

        /** The {@code T} of {@code x::T}, before its {@code x}. */
        default void annotation(int id) {}
    }

    public static void visit(FlatTree tree, int pattern, Visitor visitor) {
        if (pattern == NONE) {
            return;
        }
        int first = tree.firstPart(pattern);
        switch (tree.kind(pattern)) {
            case PARENS, SPLAT, CURLY -> visit(tree, first, visitor);
            case TUPLE, PARAMETERS -> {
                for (int part = first; part != NONE; part = tree.nextPart(part)) {
                    visit(tree, part, visitor);
                }
            }
            case TYPED -> {
                int type = tree.lastPart(pattern);
                if (type != NONE) {
                    visitor.annotation(type);
                }
                visit(tree, type == first ? NONE : first, visitor);
            }
            default -> visitor.target(pattern);
        }
    }
}
