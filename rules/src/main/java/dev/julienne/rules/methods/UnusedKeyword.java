package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds keywords that a method takes and then drops. */
public final class UnusedKeyword extends BuiltInRule implements FileRule {
    /** A keyword that this many methods have is a convention, which each of them keeps. */
    private static final int CONVENTION = 5;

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
                this keyword without passing it, or the keyword is rare in the package and no other
                method of its function takes it.
                `kwargs...` is reported when the method calls its own function without them.
                Left alone are methods that only throw or give a constant, deprecated ones, those
                that have both named keywords and `kwargs...`, and those with an idle required
                keyword or three idle ones, which show an interface.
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
                    && !Locals.isStub(function, context.scopes())
                    && !followsInterface(function, context.scopes())
                    && !hasOtherPurpose(binding, function)) {
                check(binding, function, context);
            }
        }
    }

    /** Beside {@code kwargs...}, a method picks what it needs, or what it must not pass on. */
    private static boolean followsInterface(FunctionDefinition function, Scopes scopes) {
        List<Parameter> keywords = function.signature().keywords();
        int idle = 0;
        for (Parameter parameter : keywords) {
            Node name = parameter.nameNode();
            Reference bound = name == null ? null : scopes.referenceAt(name);
            boolean isIdle = bound != null && !bound.binding().isRead();
            idle += isIdle ? 1 : 0;
            if (parameter.isSplat() ? keywords.size() > 1
                    : idle > 2 || isIdle && parameter.defaultValue() == null) {
                return true;
            }
        }
        return false;
    }

    /** {@code ; t::Type{T}} fixes {@code T}, and a deprecated method keeps old calls working. */
    private static boolean hasOtherPurpose(Binding keyword, FunctionDefinition function) {
        for (Parameter parameter : function.signature().keywords()) {
            Node type = parameter.type();
            if (keyword.name().equals(parameter.name()) && type != null
                    && function.signature().typeParameters().stream()
                            .anyMatch(variable -> Trees.mentions(type, variable.name().text()))) {
                return true;
            }
        }
        return Trees.mentions(function.node(), "depwarn");
    }

    private static void check(Binding keyword, FunctionDefinition function, RuleContext context) {
        PackageView view = context.pkg();
        JuliaModule module = view.moduleAt(function.node().start());
        Global own = globalAt(Nodes.path(function.signature().callee()), module, view);
        boolean isSplat = Nodes.is(keyword.origin().node().parent(), Kind.SPLAT);
        for (Reference use : usesIn(keyword.scope(), new ArrayList<>())) {
            Call call = Nodes.contains(function.body(), use.node())
                    ? CallSite.callFrom(use.node()) : null;
            CallSite site = call == null ? null : CallSite.of(call);
            Global callee = site == null ? null : globalAt(site.path(), module, view);
            boolean drops = dropsTolerance(use, site, function) || site != null && callee != null
                    && !site.hasKeywordSplat() && !site.keywords().contains(keyword.name())
                    && wouldTake(site, callee, own, isSplat ? null : keyword.name(), view);
            if (drops) {
                context.report(Locals.at(keyword.origin(), "is not passed on to `"
                                + (callee == null ? use.name() : callee.name()) + "`")
                        .withHelp("Pass it on line " + context.source().lineOf(use.start())));
                return;
            }
        }
        if (!isSplat && own != null && Ownership.isOwn(own, view) && Ownership.methodsOf(own, view)
                .stream().filter(method -> method.takesKeyword(keyword.name())).count() == 1
                && (view.role().isShipped() || view.home().root() == null)
                && !isConvention(keyword.name(), view.program())) {
            context.report(Locals.at(keyword.origin(), "is accepted, but has no effect")
                    .withHelp("Use it, or remove it"));
        }
    }

    private static boolean isConvention(String keyword, Program program) {
        return program.files().stream().flatMap(file -> program.outline(file).entries().stream())
                .filter(entry -> entry instanceof Declaration it && it.method() != null
                        && it.method().keywords().contains(keyword))
                .limit(CONVENTION).count() == CONVENTION;
    }

    private static @Nullable Global globalAt(
            List<String> path, JuliaModule module, PackageView view) {
        return path.isEmpty() ? null : view.lookup(module, path).global();
    }

    /** The globals that a function's body reads. */
    private static List<Reference> usesIn(Scope scope, List<Reference> uses) {
        for (Reference reference : scope.references()) {
            if (reference.binding().isGlobal() && reference.place().isCertain()
                    && reference.role() == Role.READ) {
                uses.add(reference);
            }
        }
        for (Scope child : scope.children()) {
            usesIn(child, uses);
        }
        return uses;
    }

    /** A method of {@code isapprox} that compares the parts with {@code ≈} loses its tolerances. */
    private static boolean dropsTolerance(
            Reference use, @Nullable CallSite site, FunctionDefinition function) {
        return "isapprox".equals(function.name()) && (use.name().equals("≈")
                || use.name().equals("isapprox") && site != null && site.keywords().isEmpty()
                        && !site.hasKeywordSplat());
    }

    /** A type also has the constructors that Julia makes, which take no keywords. */
    private static boolean mayBeDefault(CallSite site, Global callee, PackageView view) {
        return site.keywords().isEmpty() && view.declarationsOf(callee).stream()
                .anyMatch(it -> it.entry().sort() == Declaration.Sort.TYPE);
    }

    /** With a null keyword, whether it is the same function and takes any keywords at all. */
    private static boolean wouldTake(CallSite site, Global callee, @Nullable Global caller,
            @Nullable String keyword, PackageView view) {
        if (!Ownership.isOwn(callee, view)) {
            return false;
        }
        List<Method> targets = Ownership.methodsOf(callee, view).stream()
                .filter(method -> method.self().isEmpty() && site.fitsCount(method)).toList();
        if (targets.isEmpty() || callee.equals(caller) && mayBeDefault(site, callee, view)) {
            return false;
        } else if (keyword == null) {
            return callee.equals(caller) && targets.stream()
                    .allMatch(it -> it.takesAnyKeyword() || !it.keywords().isEmpty());
        }
        return targets.stream().anyMatch(it -> it.keywords().contains(keyword))
                && targets.stream().allMatch(it -> it.takesKeyword(keyword));
    }
}
