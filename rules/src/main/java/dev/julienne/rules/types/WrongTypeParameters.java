package dev.julienne.rules.types;

import dev.julienne.pkg.Global;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.types.internal.CallShape;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.Types;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.List;
import java.util.Set;

/** Finds type parameters that their type does not take. */
public final class WrongTypeParameters extends BuiltInRule implements FileRule {
    public WrongTypeParameters() {
        super("code", "wrong-type-parameters");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A type gets more parameters than it has, or `new` gets too few.",
                """
                Julia throws as soon as it evaluates the type, which in a signature or a struct is
                when the package loads. The same holds for a parameter outside its bound. A type
                may get fewer parameters than it has, but `new` needs them all. A function has
                none, so `zeros{Int}(n)` is reported too.
                """,
                """
                struct Grid{T}
                    cells::Vector{T}
                end
                flat(grid::Grid{T, 2}) where {T} = grid.cells
                """,
                """
                struct Grid{T}
                    cells::Vector{T}
                end
                flat(grid::Grid{T}) where {T} = grid.cells
                """);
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
        if (!context.tree().errors().isEmpty()) {
            return;
        }
        Types types = context.types();
        for (Node curly : context.tree().nodesOf(Kind.CURLY)) {
            Node head = curly.part(0);
            if (head != null && !head.is("new")) {
                checkType(curly, head, types, context);
            }
        }
        for (Node struct : context.tree().nodesOf(Kind.STRUCT)) {
            TypeDefinition type = TypeDefinition.of(struct);
            Node body = type == null ? null : type.body();
            for (Node part = body == null ? null : body.part(0); type != null && part != null;
                    part = part.nextPart()) {
                // A field holds no call of `new`.
                if (part.kind() != Kind.TYPED) {
                    checkNew(part, type, types, context);
                }
            }
        }
    }

    private static void checkType(Node curly, Node head, Types types, RuleContext context) {
        int most = types.parameterCount(head);
        if (most < 0) {
            if (Operands.isFunctionName(head, context) && !mayBeDependencysType(head, context)) {
                report(Finding.at(head, "`" + head.text() + "` is a function, and only a type has"
                        + " parameters").withHelp("Call it with parentheses, and declare a"
                        + " method's parameters with `where`"), curly, context);
            }
            return;
        }
        int count = 0;
        boolean hasSplat = false;
        for (Node part = head.nextPart(); part != null; part = part.nextPart()) {
            hasSplat |= CallShape.mayBeMany(part) || part.kind() == Kind.PARAMETERS;
            if (!hasSplat && types.fitsParameter(head, count, part) == Feasibility.IMPOSSIBLE) {
                report(Finding.at(part, "`" + types.resolve(part) + "` is outside the bound of"
                        + " this parameter of `" + Nodes.lastName(head) + "`"), curly, context);
            }
            count += CallShape.mayBeMany(part) || part.kind() == Kind.PARAMETERS ? 0 : 1;
        }
        if (count > most) {
            report(Finding.at(curly, "`" + Nodes.lastName(head) + "` has " + parameters(most)
                    + ", but gets " + count), curly, context);
        }
    }

    /** {@code cuArray(x::Grid) = ...} may be a constructor, though it is named like a function. */
    private static boolean mayBeDependencysType(Node name, RuleContext context) {
        Global global = Resolved.globalAt(name, context);
        return global == null || (!global.owner().isStandard() && !context.pkg().knowledge()
                .meaningWithoutOwn(global.owner(), global.name()).isLikelyUndefined());
    }

    /** The head of {@code struct A{T}} or of {@code const A{T} = ...} declares its parameters. */
    private static boolean isDefinition(Node curly, RuleContext context) {
        Node head = curly.part(0);
        Reference name = head == null ? null : context.scopes().referenceAt(head);
        Node parent = curly.parent();
        return name != null && name.role().writes() && !Nodes.is(parent, Kind.CALL);
    }

    private static void checkNew(Node node, TypeDefinition type, Types types, RuleContext context) {
        Call call = Call.of(node);
        if (call != null) {
            checkNewCall(call, type, types, context);
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            if (!part.kind().isLeaf()) {
                checkNew(part, type, types, context);
            }
        }
    }

    private static void checkNewCall(
            Call call, TypeDefinition type, Types types, RuleContext context) {
        Node callee = call.callee();
        Node head = callee.kind() == Kind.CURLY ? callee.part(0) : callee;
        if (head == null || !head.is("new") || types.methodsOf(callee) == null) {
            return;
        }
        int count = 0;
        boolean hasSplat = false;
        for (Node part = callee.part(1); part != null; part = part.nextPart()) {
            hasSplat |= CallShape.mayBeMany(part);
            count += CallShape.mayBeMany(part) ? 0 : 1;
        }
        // A bare `new` takes the parameters that its constructor is called with.
        if (callee.equals(head) && !isInPlainConstructor(call.node(), context)) {
            return;
        }
        int needed = type.typeParameters().size();
        if (count > needed || (count < needed && !hasSplat)) {
            report(Finding.at(callee, "`" + type.name().name() + "` has " + parameters(needed)
                    + ", but `new` gets " + (count == 0 ? "none" : count)), call.node(), context);
        }
    }

    private static boolean isInPlainConstructor(Node call, RuleContext context) {
        FunctionDefinition outermost = null;
        for (Node outer = call; outer != null && outer.kind() != Kind.STRUCT;
                outer = outer.parent()) {
            FunctionDefinition function = context.scopes().functionAt(outer);
            outermost = function == null ? outermost : function;
        }
        return outermost != null && Nodes.isName(outermost.signature().callee());
    }

    private static String parameters(int count) {
        return (count == 0 ? "no" : count) + " type parameter" + (count == 1 ? "" : "s");
    }

    private static void report(Finding finding, Node code, RuleContext context) {
        if (code.kind() != Kind.CURLY || !isDefinition(code, context)) {
            Failures.report(finding, Feasibility.IMPOSSIBLE, code, List.of(), context);
        }
    }
}
