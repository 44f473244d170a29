package dev.julienne.rules.code;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Tests;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Spelling;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds two variables that are each passed in the place of the other's namesake. */
public final class SwappedArguments extends BuiltInRule implements NodeRule {
    /** With fewer arguments, a swap is mostly a reflection: {@code Edge(to, from)}. */
    private static final int FEWEST_ARGUMENTS = 4;
    /** Short names, such as {@code i} and {@code j}, say little of what they hold. */
    private static final int SHORTEST_NAME = 3;

    public SwappedArguments() {
        super("code", "swapped-arguments");
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Two arguments of a constructor are named like each other's fields.",
                """
                The rule reads calls with four or more arguments of a type whose source is at hand.
                Each constructor that takes so many must have the two names the other way round, and
                all other arguments must be named as their places are. Tests are left alone, and so
                is a function that builds the type twice, as it may try both orders.

                The finding is a guess, so there is no fix.
                """,
                """
                struct Loaf
                    flour
                    water
                    salt
                    yeast
                end
                mix(flour, water, salt, yeast) = Loaf(flour, water, yeast, salt)
                """,
                """
                struct Loaf
                    flour
                    water
                    salt
                    yeast
                end
                mix(flour, water, salt, yeast) = Loaf(flour, water, salt, yeast)
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.CALL);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        if (!Effects.mayConstruct(node) || node.part(FEWEST_ARGUMENTS) == null
                || !context.scopes().isCode(node)) {
            return;
        }
        Call call = Objects.requireNonNull(Call.of(node));
        Global callee = call.doBlock() == null ? Resolved.globalAt(call.callee(), context) : null;
        if (callee == null || callee.owner().program() == null || !Resolved.isType(callee)) {
            return;
        }
        List<Node> arguments = call.arguments();
        List<String> passed = new ArrayList<>();
        for (Node argument : arguments) {
            if (argument.kind() == Kind.SPLAT) {
                return;
            }
            passed.add(Nodes.isName(argument) || argument.kind() == Kind.FIELD
                    ? String.valueOf(Nodes.lastName(argument)) : "");
        }
        List<String> expected = passed.size() < FEWEST_ARGUMENTS
                ? null : placesOf(callee, passed.size(), context.pkg());
        if (expected != null) {
            compare(call, passed, expected, context);
        }
    }

    /** The names of the places; null unless all that take so many arguments agree on them. */
    private static @Nullable List<String> placesOf(Global callee, int count, PackageView pkg) {
        Set<List<String>> found = new HashSet<>();
        for (Located<Declaration> located : pkg.declarationsOf(callee)) {
            Method method = located.entry().method();
            TypeDeclaration type = located.entry().type();
            if (method != null && method.takes(count)) {
                found.add(method.names().subList(0, Math.min(count, method.names().size())));
            } else if (type != null && !type.hasInnerConstructors()
                    && type.fields().size() == count) {
                List<String> fields = new ArrayList<>();
                for (TypeDeclaration.Field field : type.fields()) {
                    fields.add(field.name());
                }
                found.add(fields);
            }
            if (found.size() > 1) {
                return null;
            }
        }
        List<String> names = found.isEmpty() ? null : found.iterator().next();
        return names != null && names.size() == count ? names : null;
    }

    private static void compare(
            Call call, List<String> passed, List<String> expected, RuleContext context) {
        int inPlace = 0;
        int swaps = 0;
        int first = -1;
        for (int i = 0; i < passed.size(); i++) {
            String name = passed.get(i);
            int place = name.isEmpty() ? -1 : expected.indexOf(name);
            inPlace += place == i ? 1 : 0;
            if (place > i && passed.get(place).equals(expected.get(i))) {
                swaps++;
                first = i;
            }
        }
        if (swaps != 1 || inPlace < passed.size() - 2) {
            return;
        }
        String one = passed.get(first);
        String other = expected.get(first);
        if (Math.min(one.length(), other.length()) >= SHORTEST_NAME
                && Spelling.distance(one, other, 1) > 1 && !isMirror(call, context)) {
            context.report(Finding.at(call.arguments().get(first), "`" + one + "` and `" + other
                            + "` are each in the other's place, going by their names in `"
                            + call.name() + "`")
                    .withHelp("Swap them").asGuess());
        }
    }

    /** A function that builds the type twice may try both orders. */
    private static boolean isMirror(Call call, RuleContext context) {
        Place place = context.scopes().placeOf(call.node());
        Scope function = place == null ? null : place.scope().function();
        if (function == null || Tests.areIn(context)) {
            return true;
        }
        Reference callee = context.scopes().referenceAt(call.callee());
        return callee != null && callee.binding().references().stream()
                .anyMatch(it -> !it.equals(callee) && it.role() == Role.READ
                        && Nodes.contains(function.node().lastPart(), it.node())
                        && Nodes.is(it.node().parent(), Kind.CALL));
    }
}
