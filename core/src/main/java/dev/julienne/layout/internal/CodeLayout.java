package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import java.util.Arrays;

/** The way in to the layout. The tree must have no errors. */
public final class CodeLayout {
    private CodeLayout() {}

    /** The new text; the source's own array if nothing changes. */
    public static byte[] format(FlatTree tree, LayoutOptions options) {
        byte[] source = tree.source().bytes();
        Layout layout = walk(tree, options);
        byte[] result = layout.out.finish();
        // A wrapped line moves what hangs from it. Each round adds line ends, so this ends.
        while (layout.writer.hasWrapped() && options.choices().dependOnWrapping()) {
            FlatTree wrapped = FlatTree.parse(SourceText.of(result), tree.dialect());
            if (!wrapped.errors().isEmpty()) {
                break;
            }
            layout = walk(wrapped, options);
            result = layout.out.finish();
        }
        return Arrays.equals(source, result) ? source : result;
    }

    private static Layout walk(FlatTree tree, LayoutOptions options) {
        Layout layout = new Layout(tree, options);
        layout.blocks.file(false);
        return layout;
    }

    /** Whether {@link #format} would change the text. It stops at the first difference. */
    public static boolean changes(FlatTree tree, LayoutOptions options) {
        Layout layout = new Layout(tree, options);
        layout.blocks.file(true);
        return layout.out.differs();
    }
}
