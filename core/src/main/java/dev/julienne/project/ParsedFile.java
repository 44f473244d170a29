package dev.julienne.project;

import dev.julienne.expr.internal.ExprPrinter;
import dev.julienne.expr.internal.TreePrinter;
import dev.julienne.rule.Severity;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Damage;
import dev.julienne.text.internal.DecodedText;
import dev.julienne.text.internal.UndecodableException;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file's tree, for showing it. Make and use it on one of the {@link Workers}. */
public final class ParsedFile {
    private final Path path;
    private final FlatTree tree;

    /** Decodes and parses content. Bytes that are not UTF-8 stay as they are. */
    public ParsedFile(Path path, byte[] content, Dialect dialect) throws IOException {
        this.path = path;
        try {
            tree = FlatTree.parse(
                    SourceText.of(DecodedText.of(content).textWithStrayBytes()), dialect);
        } catch (UndecodableException e) {
            throw new CharConversionException(e.getMessage());
        }
    }

    public SyntaxTree tree() {
        return tree;
    }

    /** The syntax errors, or the one cause of them all, such as a merge conflict. */
    public List<Problem> errors() {
        if (tree.errors().isEmpty()) {
            return List.of();
        }
        SourceText text = tree.source();
        Damage damage = Damage.explaining(text.bytes(), tree.errors().get(0).start());
        if (damage != null) {
            return List.of(
                    Problem.at(Severity.ERROR, path, text, damage.start(), damage.message()));
        }
        List<Problem> errors = new ArrayList<>();
        for (SyntaxError error : tree.errors()) {
            errors.add(Problem.at(Severity.ERROR, path, text, error.start(), error.message()));
        }
        return errors;
    }

    /** The lossless tree, a node to a line. */
    public String treeText() {
        return TreePrinter.print(tree);
    }

    /** Julia's {@code Expr} as an S-expression. The file must have no syntax error. */
    public String exprText() {
        return ExprPrinter.print(tree);
    }
}
