package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Locals;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks for the call that an unread keyword or optional argument should have been passed to. */
final class DroppedArgument {
    private final Binding variable;
    private final Parameter parameter;
    private final FunctionDefinition caller;
    private final RuleContext context;
    private final String name;

    DroppedArgument(
            Binding variable, Parameter parameter, FunctionDefinition caller, RuleContext context) {
        this.variable = variable;
        this.parameter = parameter;
        this.caller = caller;
        this.context = context;
        name = variable.name();
    }

    /** Returns whether there is such a call. */
    boolean report() {
        Reference callee = search(variable.scope());
        if (callee != null) {
            Call call = CallSite.callFrom(callee.node());
            context.report(Locals.at(variable.origin(), "is not passed on to `"
                            + (call == null ? callee.name() : call.name()) + "`")
                    .withHelp("Pass it on line " + context.source().lineOf(callee.start())));
        }
        return callee != null;
    }

    private @Nullable Reference search(Scope scope) {
        for (Reference use : scope.references()) {
            if (use.role() == Role.READ && use.binding().isGlobal() && use.place().isCertain()
                    && Nodes.contains(caller.body(), use.node()) && drops(use)) {
                return use;
            }
        }
        for (Scope child : scope.children()) {
            Reference found = search(child);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private boolean drops(Reference use) {
        Call call = CallSite.callFrom(use.node());
        CallSite site = call == null ? null : CallSite.of(call);
        if (isKeyword() && dropsTolerance(use, site)) {
            return true;
        }
        Global callee = call == null ? null : Resolved.globalAt(call.callee(), context);
        return site != null && callee != null && Ownership.isOwn(callee, context.pkg())
                && !site.hasKeywordSplat() && !site.keywords().contains(name)
                && wouldTake(site, callee);
    }

    private boolean isKeyword() {
        return variable.sort() == Binding.Sort.KEYWORD;
    }

    /** A method of {@code isapprox} that compares the parts with {@code ≈} loses its tolerances. */
    private boolean dropsTolerance(Reference use, @Nullable CallSite site) {
        boolean isBareCall = use.name().equals("isapprox") && site != null
                && site.keywords().isEmpty() && !site.hasKeywordSplat();
        return "isapprox".equals(caller.name()) && (isBareCall || use.name().equals("≈"));
    }

    private boolean wouldTake(CallSite site, Global callee) {
        boolean isRecursive = callee.equals(
                Resolved.globalAt(Objects.requireNonNull(caller.signature().callee()), context));
        // A type also has the constructors that Julia makes, which take no keywords.
        boolean mayBeDefault = site.keywords().isEmpty() && Resolved.isType(callee);
        if (isRecursive ? mayBeDefault : parameter.isSplat()) {
            return false;
        }
        boolean isNamed = parameter.isSplat();
        List<Located<Declaration>> targets = new ArrayList<>();
        for (Located<Declaration> located : context.pkg().declarationsOf(callee)) {
            Method method = located.entry().method();
            if (method == null || located.entry().sort() != Declaration.Sort.FUNCTION
                    || method.selfType() != null || !site.fitsCount(method) || isCaller(located)) {
                continue;
            }
            if (!hasPlaceFor(method, site)) {
                return false;
            }
            isNamed |= !isKeyword() || method.keywords().contains(name);
            targets.add(located);
        }
        return isNamed && !targets.isEmpty() && targets.stream().allMatch(this::readsIt);
    }

    private boolean isCaller(Located<Declaration> located) {
        int start = located.entry().place().start();
        Node head = caller.signature().head();
        return located.file().equals(context.pkg().file()) && head.start() <= start
                && start < head.end();
    }

    private boolean hasPlaceFor(Method method, CallSite site) {
        if (!isKeyword()) {
            return !site.hasSplat() && method.names().indexOf(name) >= site.arguments();
        }
        return parameter.isSplat() ? method.takesAnyKeyword() || !method.keywords().isEmpty()
                : method.takesKeyword(name);
    }

    /** Whether a method's body reads the parameter that would get the value. */
    private boolean readsIt(Located<Declaration> target) {
        FunctionDefinition method = Resolved.methodAt(target, context);
        Node body = method == null ? null : method.body();
        if (method == null || body == null) {
            return false;
        }
        Signature signature = method.signature();
        for (Parameter other : isKeyword() ? signature.keywords() : signature.positional()) {
            String otherName = other.name();
            boolean getsValue = name.equals(otherName) || parameter.isSplat() || other.isSplat();
            if (otherName != null && getsValue && Trees.mentions(body, otherName)) {
                return true;
            }
        }
        return false;
    }
}
