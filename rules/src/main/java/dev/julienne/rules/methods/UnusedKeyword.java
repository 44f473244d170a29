package dev.julienne.rules.methods;

import dev.julienne.outline.Method;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;

/** Finds keywords that a method takes and then drops. */
public final class UnusedKeyword extends BuiltInRule implements FileRule {
    public UnusedKeyword() {
        super("code", "unused-keyword");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method takes a keyword, and neither reads it nor passes it on.",
                """
                The caller's choice is silently ignored. Many methods take a keyword only because
                their siblings do, so a finding needs more: the method calls a function that has
                this keyword without passing it, or no other method of its function takes it.
                `kwargs...` is reported when the method calls its own function without them.
                Methods that only throw or give a constant are left alone.
                """,
                """
                draw(xs, n; replace = false) = replace ? rand(xs, n) : first(xs, n)
                draw(xs; replace = false) = draw(xs, 1)
                """,
                """
                draw(xs, n; replace = false) = replace ? rand(xs, n) : first(xs, n)
                draw(xs; replace = false) = draw(xs, 1; replace)
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        for (Binding binding : Locals.all(context)) {
            FunctionDefinition function = binding.sort() == Binding.Sort.KEYWORD
                    && !binding.name().startsWith("_") && Locals.isUnused(binding, context.scopes())
                    ? FunctionDefinition.of(binding.scope().node()) : null;
            if (function != null && function.name() != null
                    && !Locals.isStub(function, context.scopes())) {
                check(binding, function, context);
            }
        }
    }

    private static void check(Binding keyword, FunctionDefinition function, RuleContext context) {
        String name = String.valueOf(function.name());
        boolean isSplat = Nodes.is(keyword.origin().node().parent(), Kind.SPLAT);
        PackageView view = context.pkg();
        for (CallSite site : callsIn(keyword.scope(), new ArrayList<>())) {
            String callee = site.path().get(site.path().size() - 1);
            boolean drops = isSplat ? callee.equals(name) && forwardsTo(site, function, view)
                    : wouldTake(site, keyword.name(), view);
            if (drops && !site.hasKeywordSplat()) {
                context.report(Locals.at(keyword.origin(), "is not passed on to `" + callee + "`")
                        .withHelp("Pass it in the call on line "
                                + context.source().lineOf(site.call().node().start())));
                return;
            }
        }
        if (!isSplat && isOnlyTaker(keyword.name(), function, view)) {
            context.report(Locals.at(keyword.origin(), "is accepted, but has no effect")
                    .withHelp("Use it, or remove it"));
        }
    }

    private static List<CallSite> callsIn(Scope scope, List<CallSite> sites) {
        for (Reference reference : scope.references()) {
            Call call = reference.binding().isGlobal() && reference.place().isCertain()
                    && reference.role() == Role.READ ? CallSite.callFrom(reference.node()) : null;
            if (call != null && !Nodes.path(call.callee()).isEmpty()) {
                sites.add(CallSite.of(call));
            }
        }
        for (Scope child : scope.children()) {
            callsIn(child, sites);
        }
        return sites;
    }

    private static boolean wouldTake(CallSite site, String keyword, PackageView view) {
        return !site.keywords().contains(keyword)
                && Ownership.methodsNamed(site.path().get(site.path().size() - 1), view).stream()
                        .anyMatch(it -> site.fitsCount(it) && it.keywords().contains(keyword));
    }

    private static boolean forwardsTo(
            CallSite site, FunctionDefinition function, PackageView view) {
        List<Method> targets = Ownership.methodsNamed(String.valueOf(function.name()), view)
                .stream().filter(site::fitsCount).toList();
        return !targets.isEmpty() && targets.stream()
                .allMatch(it -> it.takesAnyKeyword() || !it.keywords().isEmpty());
    }

    private static boolean isOnlyTaker(
            String keyword, FunctionDefinition function, PackageView view) {
        List<String> path = Nodes.path(function.signature().callee());
        return path.size() == 1 && Ownership.isOwn(
                view.lookup(view.moduleAt(function.node().start()), path).global(), view)
                && Ownership.methodsNamed(path.get(0), view).stream()
                        .filter(method -> method.takesKeyword(keyword)).count() == 1;
    }
}
