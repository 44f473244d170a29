package dev.julienne.rules.variables;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Paths;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import org.jspecify.annotations.Nullable;

/** Finds captured variables that Julia must keep in a box. */
public final class BoxedCapture extends BuiltInRule implements FileRule {
    public BoxedCapture() {
        super("code", "boxed-capture");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A closure captures a variable that is assigned more than once, or too late.",
                """
                Julia then keeps the variable in a `Core.Box` and cannot infer its type, which
                makes hot code slow. Elsewhere it does no harm, so the rule is off by default. Give
                each value a name of its own, or wrap the closure in `let x = x`.
                """,
                """
                function scaler(factor)
                    factor < 0 && (factor = -factor)
                    return x -> x * factor
                end
                """,
                """
                function scaler(factor)
                    size = abs(factor)
                    return x -> x * size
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
            Reference capture = binding.isCaptured() && binding.scope().function() != null
                    ? boxingCapture(binding) : null;
            if (capture != null) {
                context.report(Locals.at(capture, "is boxed, as it may change after this closure"
                        + " is made").withHelp("Assign it only once, before the closure"));
            }
        }
    }

    private static @Nullable Reference boxingCapture(Binding binding) {
        Reference first = null;
        int writes = 0;
        boolean isLate = false;
        for (Reference reference : binding.references()) {
            if (!reference.place().isCertain()) {
                return null;
            }
            writes += reference.role().writes() && reference.role() != Role.DEFINE ? 1 : 0;
            if (reference.captures()) {
                first = first == null ? reference : first;
                isLate |= reference.role().writes() || reference.assigned() != Paths.ALL;
            }
        }
        return writes > 1 || isLate ? first : null;
    }
}
