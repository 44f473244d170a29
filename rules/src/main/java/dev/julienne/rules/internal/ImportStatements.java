package dev.julienne.rules.internal;

import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Import;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the {@code using} and {@code import} statements of a file. */
public final class ImportStatements {
    private ImportStatements() {}

    /** Those that run as they are written. */
    public static List<Import> in(RuleContext context) {
        List<Import> statements = new ArrayList<>();
        for (Kind kind : List.of(Kind.USING, Kind.IMPORT)) {
            for (Node node : context.tree().nodesOf(kind)) {
                Import statement = Import.of(node);
                if (statement != null && runs(statement, context.scopes())) {
                    statements.add(statement);
                }
            }
        }
        statements.sort(Comparator.comparingInt(statement -> statement.node().start()));
        return statements;
    }

    private static boolean runs(Import statement, Scopes scopes) {
        for (Import.Item item : statement.items()) {
            Node name = item.nameNode();
            Reference reference = name == null ? null : scopes.referenceAt(name);
            if (reference != null && reference.place().isCode()) {
                return true;
            }
        }
        return false;
    }
}
