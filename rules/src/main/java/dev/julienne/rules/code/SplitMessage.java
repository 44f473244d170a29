package dev.julienne.rules.code;

import dev.julienne.macro.Trait;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.MacroCall;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

/** Finds the message of a log that is given in pieces. */
public final class SplitMessage extends BuiltInRule implements NodeRule {
    public SplitMessage() {
        super("code", "split-message");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A log's message is given in pieces, as if to `println`.",
                """
                `@warn` and its kin take only their first argument as the message. They show each
                other one under its own source text, as `"rest" = "rest"`. The rule reports a string
                after a message that ends in a blank, and so stops in mid-sentence.

                The unsafe fix joins two strings with `*`.
                """,
                "@warn(\"The oven is cold, \", \"so the bread waits.\")\n",
                "@warn(\"The oven is cold, \" * \"so the bread waits.\")\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.MACRO_CALL);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Node message = node.part(1);
        if (message == null || message.kind() != Kind.STRING
                || context.source().byteAt(message.end() - 2) != ' ') {
            return;
        }
        Node piece = message.nextPart();
        while (piece != null && piece.kind() != Kind.STRING) {
            piece = piece.nextPart();
        }
        MacroCall call = Objects.requireNonNull(MacroCall.of(node));
        if (piece == null || !context.macros().has(call, Trait.LOGS)
                || !context.scopes().isCode(node)) {
            return;
        }
        Node after = Objects.requireNonNull(Trees.codeAfter(message));
        boolean hasTwoPieces = piece.equals(message.nextPart()) && piece.nextPart() == null;
        Edit join = new Edit(message.end(), after.is(",") ? after.end() : message.end(), " *");
        context.report(Finding.at(message.start(), piece.end(), "`" + call.name()
                        + "` takes only the first string as its message")
                .withHelp("Join the pieces with `*`, or interpolate them")
                .withFix(hasTwoPieces && !Trees.hasCommentBetween(message, piece)
                        ? Fix.of(Grade.UNSAFE, "Join them with `*`", join) : null));
    }
}
