package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.Arities;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.types.internal.CallShape;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.rules.types.internal.KnownCalls;
import dev.julienne.rules.types.internal.Suggestions;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds calls whose count of arguments, or whose keywords, no method takes. */
public final class WrongArguments extends BuiltInRule implements FileRule {
    private static final int MOST_SLIPS = 2;

    public WrongArguments() {
        super("code", "wrong-arguments");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "No method takes this many arguments, or these keywords.",
                """
                The count is wrong, a keyword is unknown, or a required keyword is missing, so the
                call throws when it runs. It checks the package's own functions, local functions,
                constructors (default, inner and those of `@kwdef`), `new`, Base's exceptions, and
                a few of Base's functions, such as `convert` and `haskey`. `wrong-type` compares
                the types.

                Left alone is what may get methods from a macro or an `eval`, and a function
                declared with `function f end`, which other packages are meant to extend. So is a
                longer call of a public interface on a value whose type is abstract or unknown. It
                is a warning where a package that is not at hand might add the method, as when a
                public function gets more arguments than any of its methods takes. The unsafe fix
                mends a misspelt keyword.
                """,
                """
                scale(x, factor; clamp = false) = clamp ? min(x * factor, 1) : x * factor
                double(x) = scale(x, 2; clmap = true)
                """,
                """
                scale(x, factor; clamp = false) = clamp ? min(x * factor, 1) : x * factor
                double(x) = scale(x, 2; clamp = true)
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
        for (KnownCalls.KnownCall call : KnownCalls.in(context)) {
            check(call.shape(), call.table(), context);
        }
    }

    private static void check(CallShape site, MethodTable table, RuleContext context) {
        if (table.anyMatch(candidate -> site.fits(candidate.method()))) {
            return;
        }
        List<Method> methods = new ArrayList<>();
        table.candidates().forEach(candidate -> methods.add(candidate.method()));
        Feasibility other = site.fitsOtherThan(table, context.types());
        if (other != Feasibility.POSSIBLE && !isHook(site, methods, context)
                && !mayBeVariadic(methods, context)
                && !(other == Feasibility.UNLIKELY && isExtendedElsewhere(site, table, context))
                && !isMeantToFail(site, context) && !isCallback(site, methods, context)) {
            Finding finding =
                    finding(site, table.name(), methods, Failures.unless(other, "adds a method"));
            Failures.report(isAskedFor(site, context) ? finding.asGuess() : finding, other,
                    site.call().node(), List.of(), context);
        }
    }

    /** After {@code const Names = Vararg{Symbol}}, {@code f(names::Names)} takes any number. */
    private static boolean mayBeVariadic(List<Method> methods, RuleContext context) {
        for (Method method : methods) {
            List<TypeTree> types = method.argumentTypes();
            String last = types.isEmpty() ? "" : types.get(types.size() - 1).name();
            for (Program program : context.pkg().ownPrograms()) {
                for (Located<Declaration> alias : program.declarationsNamed(last)) {
                    TypeTree value = alias.entry().value();
                    if (value != null && value.name().equals("Vararg")) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A file that asks whether a function has a method expects one from elsewhere. */
    private static boolean isAskedFor(CallShape site, RuleContext context) {
        for (String question : List.of("hasmethod", "applicable")) {
            for (Reference asker : context.scopes().referencesTo(question)) {
                String asked = Nodes.lastName(asker.node().nextPart());
                if (asked != null && asked.equals(site.call().name())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A host that calls a script's {@code draw()} may have given it its own {@code draw}. */
    private static boolean isCallback(CallShape site, List<Method> methods, RuleContext context) {
        FunctionDefinition caller = methods.size() == 1 ? callerOf(site, context) : null;
        Role role = context.pkg().role();
        return caller != null && Objects.equals(caller.name(), site.call().name())
                && (role == Role.SCRIPT || role == Role.UNKNOWN);
    }

    private static @Nullable FunctionDefinition callerOf(CallShape site, RuleContext context) {
        Place place = context.scopes().placeOf(site.call().node());
        Scope around = place == null ? null : place.scope().function();
        return around == null ? null : context.scopes().functionAt(around.node());
    }

    /** A test that needs a function which cannot run gives it the body {@code throw()}, or such. */
    private static boolean isMeantToFail(CallShape site, RuleContext context) {
        return site.arguments() == 0 && Tests.areIn(context)
                && (site.call().calls("throw") || site.call().calls("Exception"));
    }

    /** Nobody gets one of Base's functions wrong time and again, or takes it from a package. */
    private static boolean isExtendedElsewhere(
            CallShape site, MethodTable table, RuleContext context) {
        Node callee = site.call().callee();
        Global function = Resolved.globalAt(callee, context);
        if (function == null || !function.owner().isStandard() || Resolved.isType(function)) {
            return false;
        }
        Global prefix = callee.kind() != Kind.FIELD ? function
                : Resolved.globalAt(Objects.requireNonNull(callee.part(0)), context);
        long alike = KnownCalls.in(context).stream().filter(call -> call.table().name()
                .equals(table.name()) && call.shape().arguments() == site.arguments()).count();
        return alike > MOST_SLIPS || prefix == null || !prefix.owner().isStandard();
    }

    /** {@code run(; backend) = run(backend)}, with no other method, waits for a package's. */
    private static boolean isHook(CallShape site, List<Method> methods, RuleContext context) {
        FunctionDefinition caller = callerOf(site, context);
        return methods.size() == 1 && caller != null && caller.statements().size() == 1
                && Objects.equals(caller.name(), site.call().name());
    }

    private static Finding finding(
            CallShape site, String name, List<Method> methods, String doubt) {
        Method nearest = null;
        for (Method method : methods) {
            if (site.fitsCount(method)
                    && (nearest == null || lacking(site, method) < lacking(site, nearest))) {
                nearest = method;
            }
        }
        if (nearest == null) {
            return wrongCount(site, name, methods, doubt);
        }
        Node unknown = site.unknownKeyword(nearest);
        if (unknown == null) {
            return Finding.at(site.nameNode(), "`" + name + "` needs the keyword `"
                    + site.missingKeyword(nearest) + "`" + doubt);
        }
        Finding finding = Finding.at(site.nameNode(), "no method of `" + name
                + "` that fits this call has the keyword `" + unknown.name() + "`" + doubt);
        List<String> unused = new ArrayList<>(nearest.keywords());
        unused.removeIf(site::passes);
        return nearest.keywords().isEmpty() ? finding.withHelp("It takes no keywords")
                : Suggestions.added(finding, unknown, unused,
                        Nodes.is(unknown.parent(), Kind.ASSIGNMENT), "It also takes");
    }

    private static int lacking(CallShape site, Method method) {
        int count = 0;
        for (Call.Keyword keyword : site.keywords()) {
            Node name = keyword.name();
            count += name == null || method.takesKeyword(String.valueOf(name.name())) ? 0 : 1;
        }
        return count;
    }

    private static Finding wrongCount(
            CallShape site, String name, List<Method> methods, String doubt) {
        Node callee = site.call().callee();
        int parameters = callee.kind() == Kind.CURLY ? callee.parts().size() - 1 : 0;
        if (methods.isEmpty()) {
            return Finding.at(site.nameNode(), "`" + name + "` has no constructor"
                    + (parameters == 0 ? " that can be called like this" : " with " + parameters
                            + " type parameter" + (parameters == 1 ? "" : "s")) + doubt);
        }
        return Finding.at(site.nameNode(), "no method of `" + name + "` takes " + site.arguments()
                        + (site.hasSplat() ? " or more" : "") + " positional argument"
                        + (site.arguments() == 1 ? "" : "s") + doubt)
                .withHelp("It takes " + Arities.describe(methods));
    }
}
