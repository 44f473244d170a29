package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Tests;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import dev.julienne.view.Parameter;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds loops over a count, where a range was meant. */
public final class LoopOverNumber extends BuiltInRule implements NodeRule {
    private static final Set<String> COUNTS = Set.of("fieldcount", "lastindex", "length", "ncol",
            "ncodeunits", "ndims", "nfields", "nrow", "nthreads");
    private static final Set<String> INTEGERS =
            Set.of("Int", "Int32", "Int64", "Integer", "Signed", "UInt", "Unsigned");

    /** For each variable that a loop has asked about, whether it always holds a count. */
    private record Counters(Map<Binding, Boolean> known) {}

    public LoopOverNumber() {
        super("code", "loop-over-number");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A loop runs over a number, so it has just one round.",
                """
                Julia iterates a number as if it were a list of one. The rule knows calls such as
                `length(x)` and `size(x, 1)`, sums of them, integers above 1, arguments of an
                integer type, and locals that are set once to one of these.

                The unsafe fix puts `1:` before the number.
                """,
                "squares(xs) = [xs[i]^2 for i in length(xs)]\n",
                "squares(xs) = [xs[i]^2 for i in 1:length(xs)]\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.ITERATION);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Iteration iteration = Iteration.of(node);
        if (iteration == null) {
            return;
        }
        Node number = iteration.collection();
        boolean isNumber = number.kind() == Kind.INTEGER
                ? !number.is("0") && !number.is("1") && !Tests.areIn(context)
                : isCount(number, context.scopes()) || isCounter(number, context);
        if (isNumber && context.scopes().isCode(number)) {
            context.report(Finding.at(number,
                            ExpressionKey.quoted(number)
                                    + " is a number, so this loop runs only once")
                    .withFix(Fix.of(Grade.UNSAFE, "Loop over the range from 1",
                            Edit.insert(number.start(), "1:"))));
        }
    }

    private static boolean isCount(Node expression, Scopes scopes) {
        Node node = Nodes.unwrap(expression);
        if (node.kind() == Kind.BINARY) {
            Operation sum = Operation.of(node);
            return sum != null && (sum.is("+") || sum.is("-") || sum.is("÷") || sum.is("*"))
                    && isCount(sum.left(), scopes)
                    && (sum.right().kind() == Kind.INTEGER || isCount(sum.right(), scopes));
        }
        // `size(x)[1]`
        boolean indexed = node.kind() == Kind.INDEX && Nodes.is(node.part(1), Kind.INTEGER);
        Call call = Call.of(indexed ? node.part(0) : node);
        if (call == null || call.isBroadcast()) {
            return false;
        }
        String name = Effects.baseName(call, scopes);
        return name.equals("size") ? call.arguments().size() == (indexed ? 1 : 2)
                : !indexed && (COUNTS.contains(name) || call.callee().is("Threads.nthreads"));
    }

    private static boolean isCounter(Node name, RuleContext context) {
        Reference reference = Nodes.isName(name) ? context.scopes().referenceAt(name) : null;
        return reference != null && !reference.binding().isGlobal()
                && context.memo(Counters.class, () -> new Counters(new HashMap<>())).known()
                        .computeIfAbsent(reference.binding(),
                                binding -> holdsCount(binding, context.scopes()));
    }

    private static boolean holdsCount(Binding variable, Scopes scopes) {
        Node name = variable.origin().node();
        Node declaration = name.parent();
        if (declaration == null || !isSetToCount(variable, declaration, scopes)) {
            return false;
        }
        return variable.references().stream().filter(each -> each.role().writes()).count() == 1;
    }

    private static boolean isSetToCount(Binding variable, Node declaration, Scopes scopes) {
        if (variable.sort() == Binding.Sort.LOCAL) {
            Assignment assignment = Assignment.of(declaration);
            return assignment != null && assignment.isPlain()
                    && isCount(assignment.value(), scopes);
        }
        // In `n::Int...`, the variable is a tuple.
        Node type = declaration.kind() == Kind.TYPED ? Parameter.of(declaration).type() : null;
        return type != null && INTEGERS.contains(type.text())
                && !Nodes.is(declaration.parent(), Kind.SPLAT);
    }
}
