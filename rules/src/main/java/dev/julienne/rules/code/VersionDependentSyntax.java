package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.versions.Callees;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a callee that released versions of Julia misread. */
public final class VersionDependentSyntax extends BuiltInRule implements NodeRule {
    public VersionDependentSyntax() {
        super("code", "version-dependent-syntax");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line ends before the `)` of a signature's callee.",
                """
                Julia 1.10 to 1.12 then read the callee as the arguments of an anonymous function,
                so the method is never defined, and the file may not load. Older and newer parsers
                read a method.

                The unsafe fix closes the parentheses up, and keeps any comments.
                """,
                "function (\n        table::Table\n    )(i)\n    return table.rows[i]\nend\n",
                "function (table::Table)(i)\n    return table.rows[i]\nend\n");
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.FUNCTION);
    }

    @Override
    public void checkNode(Node function, RuleContext context) {
        Node callee = function.part(0);
        while (callee != null && !Callees.isMisread(callee)) {
            Node first = callee.part(0);
            callee = first != null && first.start() == callee.start() ? first : null;
        }
        if (callee != null) {
            context.report(Finding.at(callee,
                            "Julia 1.10 to 1.12 read this signature as an anonymous function")
                    .withHelp("Put the `)` on the line of the code before it")
                    .withFix(closeUp(callee)));
        }
    }

    /** A comment before the closer moves in front of the code, where its line end is harmless. */
    private static @Nullable Fix closeUp(Node callee) {
        List<Node> children = callee.children();
        if (children.size() < 3) {
            return null;
        }
        SourceText source = callee.tree().source();
        int opened = children.get(0).end();
        int codeStart = children.get(1).start();
        int codeEnd = children.get(children.size() - 2).end();
        int closer = callee.end() - 1;
        String head = source.slice(opened, codeStart);
        String comments = source.slice(codeEnd, closer).stripTrailing();
        if (comments.isEmpty()) {
            head = head.isBlank() ? "" : head;
        } else {
            head = head.stripTrailing() + (head.isBlank() ? "" : source.lineEnding()) + comments
                    + (head.contains("\n") && head.isBlank() ? head : source.lineEnding());
        }
        return Fix.of(Grade.UNSAFE, "Close the callee on the line of its code",
                new Edit(opened, codeStart, head), Edit.delete(codeEnd, closer));
    }
}
