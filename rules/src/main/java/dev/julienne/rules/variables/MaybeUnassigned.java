package dev.julienne.rules.variables;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Paths;
import dev.julienne.scope.Reference;

/** Finds reads of a local that only some paths have assigned. */
public final class MaybeUnassigned extends BuiltInRule implements FileRule {
    public MaybeUnassigned() {
        super("code", "maybe-unassigned");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A local variable is assigned on only some of the paths that lead to a read.",
                """
                On the others, the read throws an `UndefVarError`. The rule cannot tell that two
                conditions always agree, that the branches cover every case, or that a helper
                never returns, so it is off by default.
                """,
                """
                function sign_of(x)
                    if x < 0
                        word = "negative"
                    end
                    return word
                end
                """,
                """
                function sign_of(x)
                    word = x < 0 ? "negative" : "not negative"
                    return word
                end
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Binding binding : Locals.all(context)) {
            Reference read = Locals.firstRead(binding, Paths.SOME);
            if (read != null && !binding.isCaptured() && !binding.isInDoubt()
                    && !binding.scope().holdsForeignMacro()) {
                context.report(Locals.at(read, "may not have been assigned yet")
                        .withHelp("Assign it on every path to here"));
            }
        }
    }
}
