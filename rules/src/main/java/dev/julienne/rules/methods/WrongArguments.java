package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.Arities;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Node;
import dev.julienne.text.Spelling;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds calls that no method of the package's own function takes. */
public final class WrongArguments extends BuiltInRule implements FileRule {
    public WrongArguments() {
        super("code", "wrong-arguments");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "No method of the package's own function takes these arguments.",
                """
                The count is wrong, a keyword is unknown, or a required keyword is missing, so the
                call throws when it runs. Types are not compared. Left alone are constructors,
                functions that may get methods from a macro or an `eval`, and functions declared
                with `function f end`, which other packages are meant to extend.
                """,
                """
                scale(x, factor; clamp = false) = clamp ? min(x * factor, 1) : x * factor
                double(x) = scale(x, 2; clip = true)
                """,
                """
                scale(x, factor; clamp = false) = clamp ? min(x * factor, 1) : x * factor
                double(x) = scale(x, 2; clamp = true)
                """);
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
        Set<Program> programs = context.pkg().ownPrograms();
        for (Scope scope : context.scopes().all()) {
            for (Binding binding : scope.isGlobal() ? scope.bindings() : List.<Binding>of()) {
                if (mayLeadToOwnFunction(binding.name(), programs)) {
                    checkCalls(binding, programs, context);
                }
            }
        }
    }

    private static boolean mayLeadToOwnFunction(String name, Set<Program> programs) {
        for (Program program : programs) {
            if (!program.declarationsNamed(name).isEmpty() && !name.startsWith("@")) {
                return true;
            }
        }
        return false;
    }

    private static void checkCalls(Binding binding, Set<Program> programs, RuleContext context) {
        for (Reference reference : binding.references()) {
            Call call = reference.role() == Role.READ
                    && reference.doubt().compareTo(Doubt.NEAR_MACRO) <= 0
                    ? CallSite.callFrom(reference.node()) : null;
            // The head of `function A.f(x)` looks like a call, but does not run.
            CallSite site = call == null || context.scopes().placeOf(call.node()) == null
                    ? null : CallSite.of(call);
            if (site != null && !site.path().isEmpty() && !fitsSomeNamesake(site, programs)) {
                check(site, context);
            }
        }
    }

    /** Nearly every call ends here, before any name is resolved. */
    private static boolean fitsSomeNamesake(CallSite site, Set<Program> programs) {
        boolean hasMethods = false;
        for (Program program : programs) {
            for (Located<Declaration> declaration
                    : program.declarationsNamed(site.path().get(site.path().size() - 1))) {
                Method method = declaration.entry().method();
                if (method != null && site.fits(method)) {
                    return true;
                }
                hasMethods |= method != null;
            }
        }
        return !hasMethods;
    }

    private static void check(CallSite site, RuleContext context) {
        PackageView view = context.pkg();
        Node call = site.call().node();
        Meaning meaning = view.lookup(view.moduleAt(call.start()), site.path());
        Global function = meaning.global();
        if (function == null || !meaning.isDefined() || !Ownership.isOwn(function, view)
                || !view.knowsAllMethodsOf(function)) {
            return;
        }
        Guard guard = view.guardOf(call);
        List<Method> methods = Ownership.methodsOf(function, view);
        boolean isInterface = view.declarationsOf(function).stream().map(Located::entry)
                .anyMatch(it -> it.method() == null && it.sort() == Declaration.Sort.FUNCTION);
        if (!methods.isEmpty() && !isInterface && !guard.probes() && !guard.isTried()
                && !mayComeFromMacro(function) && !isHook(site, methods, context)) {
            context.report(finding(site, function.name(), methods));
        }
    }

    /** {@code run(; backend) = run(backend)}, with no other method, waits for a package's. */
    private static boolean isHook(CallSite site, List<Method> methods, RuleContext context) {
        Place place = context.scopes().placeOf(site.call().node());
        Scope around = place == null ? null : place.scope().function();
        FunctionDefinition caller = around == null ? null : FunctionDefinition.of(around.node());
        return methods.size() == 1 && caller != null && caller.statements().size() == 1
                && Objects.equals(caller.name(), site.call().name());
    }

    /** {@code @descriptor Tensor} may make {@code makeTensorDescriptor} out of its argument. */
    private static boolean mayComeFromMacro(Global function) {
        String name = function.name();
        for (String word : function.owner().names()) {
            if (word.length() > 2 && name.contains(word) && function.owner().declarations(word)
                    .stream().anyMatch(it -> it.entry().origin() == Declaration.Origin.GUESSED
                            && it.entry().method() == null)) {
                return true;
            }
        }
        return false;
    }

    private static Finding finding(CallSite site, String name, List<Method> methods) {
        Node place = Objects.requireNonNull(Nodes.lastNameNode(site.call().callee()));
        List<Method> fitting = methods.stream().filter(site::fitsCount).toList();
        if (fitting.isEmpty()) {
            return Finding.at(place, "no method of `" + name + "` takes " + site.arguments()
                            + (site.hasSplat() ? " or more" : "") + " positional argument"
                            + (site.arguments() == 1 ? "" : "s"))
                    .withHelp("It takes " + Arities.describe(methods));
        }
        Method nearest = fitting.stream().min(Comparator.comparingLong(method -> site.keywords()
                .stream().filter(keyword -> !method.takesKeyword(keyword)).count())).orElseThrow();
        String unknown = site.unknownKeyword(nearest);
        if (unknown == null) {
            return Finding.at(place,
                    "`" + name + "` needs the keyword `" + site.missingKeyword(nearest) + "`");
        }
        String meant = Spelling.nearest(unknown, nearest.keywords(), 2);
        return Finding.at(place, "no method of `" + name + "` that fits this call has the keyword `"
                        + unknown + "`")
                .withHelp(meant != null ? "Did you mean `" + meant + "`?"
                        : nearest.keywords().isEmpty() ? "It takes no keywords"
                        : "It takes `" + String.join("`, `", nearest.keywords()) + "`");
    }
}
