package dev.julienne.rules.internal;

import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Tells what kind of place a node is in. */
public final class Surroundings {
    /** Macros whose arguments run as the Julia that they look like. */
    private static final WordList TRANSPARENT_MACROS = new WordList("""
        allocated assert assume_effects async boundscheck constprop debug doc elapsed error eval
        everywhere fastmath generated inbounds inferred info inline kwdef lock noinline
        nospecializeinfer preserve propagate_inbounds show simd spawn static sync test testset
        threads time views warn
        """);

    private Surroundings() {}

    /** False in a quote, and in a macro call that may give the code another meaning. */
    public static boolean isPlainCode(Node node) {
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            Kind kind = outer.kind();
            if (kind == Kind.QUOTE || kind == Kind.QUOTE_BLOCK || kind == Kind.MACRO_CALL
                    && !TRANSPARENT_MACROS.contains(Trees.macroName(outer))) {
                return false;
            }
        }
        return true;
    }

    /** The innermost function, macro or closure around the node, within any quote or module. */
    public static @Nullable Node function(Node node) {
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            switch (outer.kind()) {
                case FUNCTION, SHORT_FUNCTION, MACRO, LAMBDA, DO -> {
                    return outer;
                }
                case QUOTE, QUOTE_BLOCK, MODULE -> {
                    return null;
                }
                default -> { }
            }
        }
        return null;
    }

    /** The block of the innermost module around the node, or else the file's root. */
    public static Node moduleBlock(Node node) {
        for (Node inner = node; inner != null; inner = inner.parent()) {
            if (inner.kind() == Kind.BLOCK && Nodes.is(inner.parent(), Kind.MODULE)) {
                return inner;
            }
        }
        return node.tree().root();
    }

    /** Whether Julia attaches a bare string to the next statement in this block. */
    public static boolean attachesStrings(@Nullable Node block) {
        Node owner = block == null ? null : block.parent();
        return owner == null || Nodes.is(owner, Kind.MODULE) || Nodes.is(owner, Kind.BEGIN)
                || Nodes.is(owner, Kind.QUOTE_BLOCK);
    }
}
