package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleOption;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.rules.types.internal.UnboundParameters;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeParameter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds type parameters that no call binds, or that some call does not. */
public final class UnusedTypeParameter extends BuiltInRule implements NodeRule {
    private static final Set<Kind> KINDS = Set.of(Kind.WHERE);

    public UnusedTypeParameter() {
        super("code", "unused-type-parameter");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method has a type parameter to which a call gives no value.",
                """
                Reading it then throws `UndefVarError`. No call binds one that the signature does
                not use. A use in the bound of another parameter counts; a use in the return type
                or the body does not. The unsafe fix removes a parameter that is used nowhere.

                Some calls do not bind the `T` of `xs::T...` or of `x::Union{T, Nothing}`. That is
                reported if the body reads `T` unconditionally, never asks `@isdefined` nor takes
                `xs[1]`, and no other method seems to take those calls.
                """,
                "first_of(v::Vector{S}) where {S, T} = v[1]\n",
                "first_of(v::Vector{S}) where {S} = v[1]\n");
    }

    @Override
    public List<RuleOption> options() {
        return List.of(new RuleOption("also", "With `\"tuples\"`, also the `T` of `NTuple{N, T}`,"
                + " which only an empty tuple leaves unbound, as Aqua reports."));
    }

    @Override
    public Set<Kind> kinds() {
        return KINDS;
    }

    @Override
    public void checkNode(Node where, RuleContext context) {
        Node parent = where.parent();
        boolean isSignature = parent != null && where.equals(parent.part(0))
                && (parent.kind() == Kind.FUNCTION || parent.kind() == Kind.SHORT_FUNCTION);
        FunctionDefinition method =
                parent != null && isSignature ? context.scopes().functionAt(parent) : null;
        if (method != null && !method.isAnonymous()) {
            for (TypeParameter parameter : method.signature().typeParameters()) {
                check(method, parameter, context);
            }
        }
    }

    private static void check(
            FunctionDefinition method, TypeParameter parameter, RuleContext context) {
        Signature signature = method.signature();
        Node call = signature.call();
        String name = parameter.name().is("_") ? null : parameter.name().name();
        if (call == null || name == null) {
            return;
        }
        Parameter loose = null;
        for (Parameter argument : signature.parameters()) {
            Node type = argument.type();
            if (type != null && Trees.mentions(type, name)) {
                if (!argument.isSplat() && UnboundParameters.isBoundBy(type, name)) {
                    return;
                }
                loose = loose == null ? argument : loose;
            }
        }
        Node callee = signature.callee();
        boolean isInCall = loose == null ? Trees.mentions(call, name)
                : callee != null && signature.self() == null && Trees.mentions(callee, name);
        if (isInCall || isInAnother(signature.typeParameters(), parameter, name)
                || signature.head().text().contains("$")
                || !context.scopes().isPlainCode(method.node())
                || Tests.isAsserted(method.node(), context.scopes())) {
            return;
        }
        if (loose == null) {
            context.report(Finding.at(parameter.name(),
                            "no argument binds the type parameter `" + name + "`")
                    .withHelp("Use it in an argument's type, or remove it")
                    .withFix(isUsed(method, name) ? null : remove(parameter.node(), name)));
        } else if ((!UnboundParameters.isTuple(loose) || context.option("also").contains("tuples"))
                && UnboundParameters.isReadWithoutValue(method, parameter, loose, context)) {
            context.report(Finding.at(parameter.name(), "a call can leave the type parameter `"
                            + name + "` without a value, and the body reads it")
                    .withHelp(UnboundParameters.advice(loose)));
        }
    }

    private static boolean isInAnother(List<TypeParameter> all, TypeParameter own, String name) {
        for (TypeParameter other : all) {
            if (!other.node().equals(own.node()) && Trees.mentions(other.node(), name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUsed(FunctionDefinition method, String name) {
        Node body = method.body();
        Node returnType = method.signature().returnType();
        return body == null || Trees.mentions(body, name)
                || (returnType != null && Trees.mentions(returnType, name));
    }

    private static @Nullable Fix remove(Node declaration, String name) {
        Node list = declaration.parent();
        Node next = declaration.nextPart();
        int start;
        int end;
        if (list != null && list.kind() == Kind.BRACES && list.part(1) != null) {
            List<Node> all = list.parts();
            start = next != null ? declaration.start() : all.get(all.size() - 2).end();
            end = next != null ? next.start() : declaration.end();
        } else {
            Node clause = list != null && list.kind() == Kind.BRACES ? list.parent() : list;
            Node left = clause == null ? null : clause.part(0);
            if (clause == null || left == null) {
                return null;
            }
            start = left.end();
            end = clause.end();
        }
        return declaration.tree().source().slice(start, end).contains("#") ? null
                : Fix.of(Grade.UNSAFE, "Remove `" + name + "`", Edit.delete(start, end));
    }
}
