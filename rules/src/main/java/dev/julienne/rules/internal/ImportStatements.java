package dev.julienne.rules.internal;

import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Import;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the {@code using} and {@code import} statements of a file. */
public final class ImportStatements {
    private ImportStatements() {}

    /** Those that run as they are written. */
    public static List<Import> in(RuleContext context) {
        Set<Node> nodes = new LinkedHashSet<>();
        for (Reference reference : context.scopes().references()) {
            if (reference.role() == Role.IMPORT && reference.place().isCode()) {
                Node node = reference.node();
                while (node != null && node.kind() != Kind.USING && node.kind() != Kind.IMPORT) {
                    node = node.parent();
                }
                nodes.add(node);
            }
        }
        return nodes.stream().map(Import::of).filter(Objects::nonNull).toList();
    }
}
