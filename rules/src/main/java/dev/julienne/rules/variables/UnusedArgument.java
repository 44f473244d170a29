package dev.julienne.rules.variables;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.view.FunctionDefinition;

/** Finds positional arguments that a method never reads. */
public final class UnusedArgument extends BuiltInRule implements FileRule {
    public UnusedArgument() {
        super("code", "unused-argument");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method never reads one of its positional arguments.",
                """
                Sometimes it was meant to be passed on. More often it is there for dispatch or for
                an interface, which is why the rule is off by default. Write such an argument as
                `::T` or start its name with `_`. Closures, and methods that only throw or give a
                constant, are left alone.
                """,
                "noise(rng, n) = randn(n)\n",
                "noise(rng, n) = randn(rng, n)\n");
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Binding binding : Locals.all(context)) {
            if (binding.sort() == Binding.Sort.ARGUMENT && !binding.name().startsWith("_")
                    && Locals.isUnused(binding, context.scopes())) {
                FunctionDefinition function = FunctionDefinition.of(binding.scope().node());
                if (function != null && !function.isAnonymous()
                        && !Locals.isStub(function, context.scopes())) {
                    context.report(Locals.at(binding.origin(), "is never read")
                            .withHelp("Use it, or leave it without a name"));
                }
            }
        }
    }
}
