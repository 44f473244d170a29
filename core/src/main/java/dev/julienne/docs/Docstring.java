package dev.julienne.docs;

import dev.julienne.docs.internal.BlockComparison;
import dev.julienne.macro.Macros;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.StringLiteral;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A string that Julia attaches to something as its documentation. Its text is decoded and read as
 * Markdown on first use. Not for use by several threads.
 */
public final class Docstring implements MarkdownText {
    /** What stands in {@link #text} for an interpolation. */
    public static final char INTERPOLATION = '\uFFFC';

    private final FlatTree tree;
    private final int literal;
    private final int target;
    private final int start;
    private boolean isLaidOut = true;
    private @Nullable DecodedString decoded;
    private @Nullable Markdown markdown;

    Docstring(FlatTree tree, int literal, int target, int start) {
        this.tree = tree;
        this.literal = literal;
        this.target = target;
        this.start = start;
    }

    /** Finds the docstrings that {@linkplain #isLaidOut are laid out}, in source order. */
    public static List<Docstring> findAll(SyntaxTree tree) {
        return DocstringFinder.find((FlatTree) tree, null);
    }

    /** Finds those too that stand under a macro which runs its argument as code. */
    public static List<Docstring> findAll(SyntaxTree tree, Macros macros) {
        return DocstringFinder.find((FlatTree) tree, macros);
    }

    Docstring withoutLayout() {
        isLaidOut = false;
        return this;
    }

    /**
     * False under a macro such as {@code @testset}, where code may depend on its very bytes. Then
     * {@code fmt} leaves it alone, and every fix within it counts as unsafe.
     */
    public boolean isLaidOut() {
        return isLaidOut;
    }

    /** The {@link Kind#STRING}, with its quotes and without a prefix. */
    public Node literal() {
        return tree.node(literal);
    }

    public StringLiteral string() {
        return StringLiteral.of(literal());
    }

    /** {@code raw}, {@code md}, {@code doc}, or empty. */
    public String prefix() {
        int parent = tree.parent(literal);
        return tree.kind(parent) == Kind.STRING_MACRO ? tree.text(tree.firstPart(parent)) : "";
    }

    /** What is documented, as written: a definition, a field, a name, a macro call. */
    public Node target() {
        return tree.node(target);
    }

    /** Whether it documents a field of a struct. */
    public boolean isField() {
        return DocstringFinder.isInStructBody(tree, literal);
    }

    /** The offset of its {@code @doc}, or else of its opening quotes. */
    public int start() {
        return start;
    }

    /** The offset after its closing quotes. */
    public int end() {
        return tree.end(literal);
    }

    /** Its value: dedented, unescaped, lines ended by LF, {@link #INTERPOLATION}s in place. */
    @Override
    public String text() {
        return decoded().text();
    }

    @Override
    public Markdown markdown() {
        if (markdown == null) {
            markdown = new Markdown(decoded().chars(), decoded().text());
        }
        return markdown;
    }

    @Override
    public int sourceStart(int index) {
        return decoded().sourceStart(index);
    }

    @Override
    public int sourceEnd(int index) {
        return decoded().sourceEnd(index);
    }

    /**
     * Whether edits within {@link #literal} leave the same Markdown blocks and words. This lets a
     * rule try a layout fix before it offers it. It costs a reading of the whole docstring.
     */
    public boolean rendersSameAfter(List<Edit> edits) {
        int from = tree.start(literal) - prefix().length();
        List<Edit> shifted = new ArrayList<>(edits.size());
        for (Edit edit : edits) {
            shifted.add(new Edit(edit.start() - from, edit.end() - from, edit.replacement()));
        }
        SourceText alone = SourceText.of(Arrays.copyOfRange(tree.source().bytes(), from, end()));
        FlatTree edited = FlatTree.parse(Edit.apply(alone, shifted), tree.dialect());
        int node = edited.firstPart(edited.rootId());
        if (node != FlatTree.NONE && edited.kind(node) == Kind.STRING_MACRO) {
            node = edited.lastPart(node);
        }
        if (!edited.errors().isEmpty() || node == FlatTree.NONE || edited.kind(node) != Kind.STRING
                || edited.end(node) != edited.source().length()) {
            return false;
        }
        Docstring after = new Docstring(edited, node, node, 0);
        return interpolations().equals(after.interpolations())
                && new BlockComparison().same(markdown().blocks(), after.markdown().blocks());
    }

    private List<String> interpolations() {
        List<String> found = new ArrayList<>();
        for (int p = tree.firstPart(literal); p != FlatTree.NONE; p = tree.nextPart(p)) {
            if (tree.kind(p) == Kind.INTERPOLATION) {
                found.add(tree.text(p));
            }
        }
        return found;
    }

    private DecodedString decoded() {
        if (decoded == null) {
            decoded = new DecodedString(tree, literal);
        }
        return decoded;
    }
}
