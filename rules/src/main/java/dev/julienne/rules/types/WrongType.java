package dev.julienne.rules.types;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Tests;
import dev.julienne.types.Types;
import java.util.Set;

/** Finds values that stand where their type cannot. */
public final class WrongType extends BuiltInRule implements FileRule {
    public WrongType() {
        super("code", "wrong-type");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A value stands where no value of its type can work.",
                """
                These are errors: a default that its annotation rejects; a value that cannot be
                converted to the type of its field, its variable or its function's result; an
                assignment to a field of an immutable struct; a condition that is no `Bool`; a
                concrete type as a supertype. The unsafe fix gives an empty default the type of its
                annotation.

                These are warnings, as another package might add the method: an argument that no
                method of the package's own function or constructor takes; a comparison or an `isa`
                that can never hold, such as `size(xs) == 0` or `typeof(xs) == Vector`; a function
                where a variable was meant, as in `part / sum`; a call of a number, a string or an
                array; `Vector{Int}(n)` without its `undef`; a value where `convert` or `fieldnames`
                needs a type; and arithmetic, ordering, indexing or a loop on a type that has no
                method for it. A file with tests gets none of these.
                """,
                "order(x; keys::Vector{Symbol} = []) = (x, keys)\n",
                "order(x; keys::Vector{Symbol} = Symbol[]) = (x, keys)\n");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RESTS_ON_OTHER_CODE);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        if (context.tree().errors().isEmpty()) {
            Types types = context.types();
            new Annotations(types, context).check();
            // Tests compare and pass odd things on purpose, and load packages that add methods.
            if (!Tests.areIn(context)) {
                new ArgumentTypes(types, context).check();
                new Operands(types, context).check();
                new CalledValues(types, context).check();
            }
        }
    }
}
