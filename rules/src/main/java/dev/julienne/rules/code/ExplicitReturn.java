package dev.julienne.rules.code;

import dev.julienne.layout.FinalReturn;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds functions that end without {@code return}. */
public final class ExplicitReturn extends BuiltInRule implements NodeRule {
    public ExplicitReturn() {
        super("code", "explicit-return");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A function or macro ends without `return`.",
                """
                Julia returns the value of the last expression, whether that was meant or not.
                The rule reports exactly where the `runic` style adds one. So it leaves alone short
                definitions, `do` blocks, a last statement that throws or has a `return` in one of
                its branches, and a function under a macro that may read its body.

                The fix adds `return`. It is unsafe only in that it changes the `Expr`.
                """,
                """
                function double(x)
                    2x
                end
                """,
                """
                function double(x)
                    return 2x
                end
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.FUNCTION, Kind.MACRO);
    }

    @Override
    public void checkNode(Node function, RuleContext context) {
        FinalReturn missing = FinalReturn.of(function);
        if (missing == null) {
            return;
        }
        Node last = missing.statement();
        boolean loop = missing.followsLoop();
        int end = Lines.endOfFirst(last);
        context.report(Finding.at(last.start(), end, "the function ends without `return`")
                .withHelp(loop ? "Add `return` after the loop" : "Put `return` before it")
                .withFix(fix(function, last, loop, context)));
    }

    private static @Nullable Fix fix(Node function, Node last, boolean loop, RuleContext context) {
        SourceText source = context.source();
        String indent = Lines.indentBefore(source, last.start());
        int lineEnd = Lines.end(source.bytes(), last.end(), function.end());
        Edit edit;
        if (loop && indent != null && lineEnd < function.end()
                && !source.slice(last.end(), lineEnd).contains("#=")) {
            edit = Edit.insert(lineEnd, context.newline() + indent + "return");
        } else if (loop) {
            return null;
        } else {
            // Right after a signature, the word could join its last token.
            boolean touches = source.byteAt(last.start() - 1) > ' '
                    && source.byteAt(last.start() - 1) != ';';
            edit = Edit.insert(last.start(), touches ? " return " : "return ");
        }
        return Fixes.unsafeIfItParses(
                context, function.start(), function.end(), "Add `return`", edit);
    }
}
