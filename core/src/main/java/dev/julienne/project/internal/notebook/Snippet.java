package dev.julienne.project.internal.notebook;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of Julia in a cell, between its commands and without blank lines around them. */
public final class Snippet {
    /** These start a line for the package manager, the help, the shell or a magic. */
    private static final String COMMAND_MARKS = "]?;%";

    /** Offsets into the cell. The end comes before the last line's ending. */
    public final int start;
    public final int end;
    /** Its text, with a final line ending as a file has. */
    public final SourceText text;
    public final SyntaxTree tree;

    private Snippet(SourceText cell, int start, int end, Dialect dialect) {
        this.start = start;
        this.end = end;
        text = SourceText.of(cell.slice(start, end) + cell.lineEnding());
        tree = SyntaxTree.parse(text, dialect);
    }

    /** A mark makes a command only between statements: the `]` of a long array is code. */
    static List<Snippet> allIn(SourceText cell, Dialect dialect) {
        List<Snippet> snippets = new ArrayList<>();
        SyntaxTree whole = null;
        int start = -1;
        int end = -1;
        for (int line = 1; line <= cell.lineCount(); line++) {
            String content = cell.slice(cell.lineStart(line), cell.lineEnd(line)).stripLeading();
            if (content.isEmpty()) {
                continue;
            }
            if (COMMAND_MARKS.indexOf(content.charAt(0)) >= 0) {
                whole = whole != null ? whole : SyntaxTree.parse(cell, dialect);
                if (start < 0) {
                    continue;
                }
                // Only `;ls` can be a command and still parse.
                boolean mayBeCommand = content.charAt(0) == ';' || !whole.errors().isEmpty();
                Snippet before = mayBeCommand ? new Snippet(cell, start, end, dialect) : null;
                if (before != null && before.isValid()) {
                    snippets.add(before);
                    start = -1;
                    continue;
                }
            }
            start = start < 0 ? cell.lineStart(line) : start;
            end = cell.lineEnd(line);
        }
        if (start >= 0) {
            snippets.add(new Snippet(cell, start, end, dialect));
        }
        return snippets;
    }

    public boolean isValid() {
        return tree.errors().isEmpty();
    }

    /**
     * What takes its place in the cell for a new version of its {@link #text}. Null if that gains
     * or loses the final {@code ;}, which keeps a cell from showing its value.
     */
    public @Nullable String replacementBy(SourceText changed) {
        if (endsInSemicolon(tree) != endsInSemicolon(SyntaxTree.parse(changed, tree.dialect()))) {
            return null;
        }
        int last = changed.lineCount();
        boolean hasEnding = last > 1 && changed.lineStart(last) == changed.length();
        return changed.slice(0, hasEnding ? changed.lineEnd(last - 1) : changed.length());
    }

    private static boolean endsInSemicolon(SyntaxTree tree) {
        List<Node> leaves = tree.leaves();
        for (int i = leaves.size() - 1; i >= 0; i--) {
            boolean isTrivia = switch (leaves.get(i).kind()) {
                case WHITESPACE, NEWLINE, LINE_COMMENT, BLOCK_COMMENT, CONTINUATION -> true;
                default -> false;
            };
            if (!isTrivia) {
                return leaves.get(i).is(";");
            }
        }
        return false;
    }

    /** Whether an offset of its text lies in an expression whose value the cell shows. */
    public boolean isShown(int offset) {
        return !endsInSemicolon(tree) && givesValue(tree.root(), offset);
    }

    private static boolean givesValue(@Nullable Node node, int offset) {
        if (node == null || offset < node.start() || offset >= node.end()) {
            return false;
        }
        return switch (node.kind()) {
            case SOURCE_FILE, STATEMENTS, BLOCK, BEGIN, LET, ELSE, CATCH ->
                    givesValue(node.lastPart(), offset);
            case IF, ELSEIF, TRY -> node.parts().stream().anyMatch(it -> givesValue(it, offset));
            case FUNCTION, SHORT_FUNCTION, MACRO, FOR, WHILE, FINALLY, MODULE, DOCUMENTED, DO,
                    ASSIGNMENT, LAMBDA, MACRO_CALL -> false;
            default -> true;
        };
    }
}
