package dev.julienne.rules.notation;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.Set;

/** Finds {@code var"..."} around an ordinary name. */
public final class RedundantVar extends BuiltInRule implements NodeRule {
    /** Names that are keywords in some places only. */
    private static final WordList SPECIAL = new WordList("""
        abstract as begin doc end in isa mutable outer primitive public type typegroup var where
        """);

    public RedundantVar() {
        super("notation", "redundant-var");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`var\"x\"` is used where `x` would do.",
                """
                `var"..."` is for names that Julia could not otherwise read, such as a keyword or
                a name with a space.

                The layout fix writes the bare name.
                """,
                "var\"total\" = 1\n",
                "total = 1\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.VAR_NAME);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        String name = node.name();
        if (name == null || SPECIAL.contains(name) || !node.is("var\"" + name + "\"")
                || touchesNeighbour(node, context.source())) {
            return;
        }
        SyntaxTree alone = SyntaxTree.parse(name);
        Node bare = alone.root().part(0);
        if (alone.errors().isEmpty() && bare != null && bare.kind() == Kind.IDENTIFIER
                && bare.is(name)) {
            context.report(Finding.at(node, "`" + name + "` is an ordinary name")
                    .withFix(Fix.of(Grade.LAYOUT, "Write `" + name + "`",
                            new Edit(node.start(), node.end(), name))));
        }
    }

    /** Without its quotes, {@code 2var"e3"} would be a number. */
    private static boolean touchesNeighbour(Node node, SourceText source) {
        Node before = node.previousLeaf();
        int after = source.byteAt(node.end());
        return Nodes.is(before, Kind.INTEGER) || Nodes.is(before, Kind.FLOAT) || after >= 0x80
                || after == '"' || after == '`' || NameCharacters.isPart(after);
    }
}
