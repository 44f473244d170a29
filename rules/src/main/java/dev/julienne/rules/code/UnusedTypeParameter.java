package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeParameter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds type parameters that no argument can bind. */
public final class UnusedTypeParameter extends BuiltInRule implements NodeRule {
    public UnusedTypeParameter() {
        super("code", "unused-type-parameter");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method declares a type parameter that its signature does not use.",
                """
                No call can give it a value, so reading it throws `UndefVarError`. A use in the
                bound of another parameter counts; a use in the return type or the body does not.

                The unsafe fix removes a parameter that is used nowhere at all.
                """,
                "first_of(v::Vector{S}) where {S, T} = v[1]\n",
                "first_of(v::Vector{S}) where {S} = v[1]\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.WHERE);
    }

    @Override
    public void checkNode(Node where, RuleContext context) {
        Node parent = where.parent();
        FunctionDefinition method = Nodes.is(parent, Kind.FUNCTION)
                || Nodes.is(parent, Kind.SHORT_FUNCTION) ? FunctionDefinition.of(parent) : null;
        Node call = method == null ? null : method.signature().call();
        if (method == null || call == null || !Nodes.contains(where, call)) {
            return;
        }
        List<TypeParameter> parameters = method.signature().typeParameters();
        for (TypeParameter parameter : parameters) {
            String name = parameter.name().is("_") ? null : parameter.name().name();
            if (name != null && !Trees.mentions(call, name)
                    && !isInAnother(parameters, parameter, name)
                    && !Trees.mentions(where, "$") && context.macros().isPlainCode(where)
                    && !Tests.isAsserted(method.node(), context.scopes())) {
                context.report(Finding.at(parameter.name(),
                                "no argument binds the type parameter `" + name + "`")
                        .withHelp("Use it in an argument's type, or remove it")
                        .withFix(isUsed(method, name) ? null : remove(parameter.node(), name)));
            }
        }
    }

    private static boolean isInAnother(List<TypeParameter> all, TypeParameter own, String name) {
        for (TypeParameter other : all) {
            if (!other.equals(own) && Trees.mentions(other.node(), name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUsed(FunctionDefinition method, String name) {
        Node body = method.body();
        Node returnType = method.signature().returnType();
        return body == null || Trees.mentions(body, name)
                || returnType != null && Trees.mentions(returnType, name);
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
