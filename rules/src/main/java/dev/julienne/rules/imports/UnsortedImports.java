package dev.julienne.rules.imports;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleOption;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Import;
import java.util.List;
import java.util.Set;

/** Finds lists of imported or public names that are out of order. */
public final class UnsortedImports extends BuiltInRule implements NodeRule {
    private static final String OPTION = "also";
    private static final String STATEMENTS = "statements";

    public UnsortedImports() {
        super("notation", "unsorted-imports");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "The names in a `using`, `import`, `export` or `public` list are not sorted.",
                """
                Names go in the order of Julia's `sort`: macros, then capitals, then lower case. A
                module's own name comes first. An empty line or a line of comment starts a group,
                which is sorted by itself, and so is a line of several names that ends in a comment.
                Where each name has its own line, its comment moves with it.

                The fix has the grade [order](safety.md#the-gate), so `--fix` applies it. Whole
                statements, and the modules in `using B, A`, load in the order in which they stand.
                They are sorted only if `also` asks for it, and that fix is unsafe. Relative
                imports then come last, and keep their order.""",
                """
                using Dates: now, Day, Dates
                export weigh, bake
                """,
                """
                using Dates: Dates, Day, now
                export bake, weigh
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public List<RuleOption> options() {
        return List.of(new RuleOption(OPTION,
                "With `\"statements\"`, sort adjacent `using` and `import` statements too."));
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.USING, Kind.IMPORT, Kind.EXPORT, Kind.PUBLIC, Kind.SOURCE_FILE);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        if (node.kind() == Kind.SOURCE_FILE) {
            checkOption(context);
            return;
        } else if (!context.scopes().isPlainCode(node)) {
            return;
        }
        Import statement = Import.of(node);
        boolean sortsStatements = context.option(OPTION).contains(STATEMENTS);
        if (statement == null) {
            NameList.check(node, ListedName.ofExports(node), Grade.ORDER, context);
        } else if (statement.source() != null) {
            NameList.check(node, ListedName.ofImports(statement), Grade.ORDER, context);
        } else if (sortsStatements) {
            NameList.check(node, ListedName.ofImports(statement), Grade.UNSAFE, context);
        }
        if (statement != null && sortsStatements) {
            AdjacentImports.checkFrom(node, context);
        }
    }

    private static void checkOption(RuleContext context) {
        for (String value : context.option(OPTION)) {
            if (!value.equals(STATEMENTS)) {
                context.report(Finding.at(0, 0, "the option `lint.unsorted-imports." + OPTION
                                + "` has the unknown value \"" + value + "\"")
                        .withHelp("Its only value is \"" + STATEMENTS + "\""));
            }
        }
    }
}
