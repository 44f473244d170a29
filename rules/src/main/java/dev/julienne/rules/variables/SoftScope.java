package dev.julienne.rules.variables;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.syntax.Kind;
import dev.julienne.text.Edit;
import dev.julienne.view.Assignment;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Finds assignments in a top-level loop that make a local where a global has the name. */
public final class SoftScope extends BuiltInRule implements FileRule {
    public SoftScope() {
        super("code", "soft-scope");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A top-level loop or `try` assigns a name that is already a global.",
                """
                Pasted into the REPL, the assignment changes the global. In a file it makes a new
                local, and Julia prints a warning. Where the old value is read first, as in
                `total += x`, the code throws instead, and an unsafe fix adds `global`.
                """,
                """
                total = 0
                for x in 1:3
                    total += x
                end
                """,
                """
                total = 0
                for x in 1:3
                    global total += x
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Binding binding : Locals.all(context)) {
            if (!context.isInteractive() && Locals.hidesGlobalSoftly(binding, context)) {
                context.report(Locals.at(binding.origin(),
                                "is a new local here, and not the global of that name")
                        .withHelp("Declare it `global` or `local`, or rename it")
                        .withFix(fix(binding)));
            }
        }
    }

    private static @Nullable Fix fix(Binding binding) {
        Assignment assignment = Assignment.of(binding.origin().node().parent());
        boolean needsOldValue = binding.references().get(0).role().reads();
        return assignment == null || !needsOldValue
                || !Nodes.is(assignment.node().parent(), Kind.BLOCK) ? null
                : Fix.of(Grade.UNSAFE, "Declare it `global`",
                        Edit.insert(assignment.node().start(), "global "));
    }
}
