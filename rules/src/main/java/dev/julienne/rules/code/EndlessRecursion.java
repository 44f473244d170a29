package dev.julienne.rules.code;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Knowledge;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Tests;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds methods that always call themselves with their own arguments. */
public final class EndlessRecursion extends BuiltInRule implements NodeRule {
    public EndlessRecursion() {
        super("code", "endless-recursion");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method calls itself with its own arguments, before it can return.",
                """
                The same arguments lead to the same method, so every call overflows the stack,
                unless it throws first. A field, a conversion or another module's prefix is probably
                missing. The call may be spelled `a == b`, `x[i]`, or `x.f` in `getproperty`.

                The call must stand under no condition and after no `return`, and no argument may be
                assigned. A method that has an optional argument, or that drops its keywords, may be
                there to lead to another, so it is reported only if there can be none. Tests are
                left alone.
                """,
                "weight(tray::Tray) = weight(tray)\n",
                "weight(tray::Tray) = weight(tray.loaves)\n");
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
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.FUNCTION, Kind.SHORT_FUNCTION);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Node head = node.part(0);
        Node body = head == null ? null : head.nextPart();
        while (head != null && (head.kind() == Kind.WHERE || head.kind() == Kind.TYPED)) {
            head = head.part(0);
        }
        Node callee = head != null && head.kind() == Kind.CALL ? head.part(0) : null;
        Node object = callee != null && callee.kind() == Kind.PARENS ? callee.part(0) : null;
        Node name = Nodes.lastNameNode(
                object != null && object.kind() == Kind.TYPED ? object.part(0) : callee);
        if (body != null && name != null && (hasSyntax(name) || repeats(body, name))) {
            search(body, String.valueOf(name.name()), node, context);
        }
    }

    /** Whether code can call the function without its name before a bracket. */
    private static boolean hasSyntax(Node name) {
        return name.kind() == Kind.OPERATOR || name.is("getindex") || name.is("getproperty");
    }

    /** Most bodies do not have their function's name before a bracket. */
    private static boolean repeats(Node body, Node name) {
        byte[] bytes = body.tree().source().bytes();
        int start = name.start();
        int length = name.end() - start;
        for (int at = body.start(), last = body.end() - length; at <= last; at++) {
            if (bytes[at] == bytes[start]
                    && Arrays.equals(bytes, at, at + length, bytes, start, start + length)
                    && "({)".indexOf(body.tree().source().byteAt(at + length)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Goes through the code that always runs. Returns false once the method may have left. */
    private static boolean search(Node code, String name, Node method, RuleContext context) {
        boolean isStraight = switch (code.kind()) {
            case BLOCK, BEGIN, RETURN, PARENS, ASSIGNMENT, CALL, DOT_CALL, TUPLE, FIELD, INDEX,
                    UNARY, TYPED, SPLAT, RANGE, JUXTAPOSITION, ADJOINT, VECTOR, PARAMETERS -> true;
            case BINARY -> !Operation.isShortCircuit(code);
            default -> false;
        };
        if (!isStraight) {
            boolean hasCondition = code.kind() == Kind.IF || code.kind() == Kind.TERNARY
                    || code.kind() == Kind.BINARY;
            Node condition = hasCondition ? code.part(0) : null;
            if (condition != null) {
                search(condition, name, method, context);
            }
            return code.kind().isLeaf() || code.kind() == Kind.STRING || code.kind() == Kind.QUOTE
                    || code.kind() == Kind.CURLY;
        }
        Node first = code.part(0);
        for (Node part = first; part != null; part = part.nextPart()) {
            if (!search(part, name, method, context)) {
                return false;
            }
        }
        if (code.kind() == Kind.CALL && name.equals(Nodes.lastName(first))) {
            check(Objects.requireNonNull(Call.of(code)), method, context);
        } else if (SyntaxCalls.isSelfCall(code, name, method, context)
                && isSure(code, method, context)) {
            report(code, name, context);
        }
        return code.kind() != Kind.RETURN
                && (code.kind() != Kind.CALL || !context.scopes().isThrow(code));
    }

    private static void check(Call call, Node method, RuleContext context) {
        Scopes scopes = context.scopes();
        Signature signature = Objects.requireNonNull(scopes.functionAt(method)).signature();
        boolean isSameCall = passesOwnArguments(call, signature, scopes)
                && (call.keywords().isEmpty() || !signature.keywords().isEmpty());
        if (isSameCall && isSure(call.node(), method, context)
                && isSameFunction(call.callee(), signature, context)
                && (!suppliesDefaults(call, signature) || isOnlyMethod(call, context))) {
            report(call.node(), String.valueOf(call.name()), context);
        }
    }

    private static boolean isSure(Node call, Node method, RuleContext context) {
        Place place = context.scopes().placeOf(call);
        return place != null && place.isCertain() && context.tree().errors().isEmpty()
                && !isRewritten(method, context) && !Tests.areIn(context);
    }

    private static void report(Node call, String name, RuleContext context) {
        context.report(Finding.at(call.start(), Lines.endOfFirst(call), "`" + name
                + "` calls itself with its own arguments, so this method can give no result")
                .withHelp("Pass other arguments, or name the function that was meant"));
    }

    /** A call that leaves something out may go on to a more specific method. */
    private static boolean suppliesDefaults(Call call, Signature signature) {
        boolean passesOnlySplats = call.keywords().stream().allMatch(it -> it.name() == null);
        boolean namesKeywords = signature.keywords().stream().anyMatch(it -> !it.isSplat());
        boolean dropsKeywords = call.keywords().isEmpty() && !signature.keywords().isEmpty();
        return signature.positional().stream().anyMatch(it -> it.defaultValue() != null)
                || dropsKeywords || (passesOnlySplats && namesKeywords);
    }

    private static boolean isOnlyMethod(Call call, RuleContext context) {
        Global function = Resolved.globalAt(call.callee(), context);
        return function != null && !Resolved.isType(function)
                && context.pkg().knowledge().knowsMethodsOf(function).isYes()
                && Resolved.methodsOf(function, context.pkg()).size() == 1
                && !function.owner().isPublic(function.name());
    }

    private static boolean passesOwnArguments(Call call, Signature signature, Scopes scopes) {
        List<Node> arguments = call.arguments();
        List<Parameter> parameters = signature.positional();
        boolean passes = arguments.size() == parameters.size()
                || (arguments.size() < parameters.size()
                        && parameters.get(arguments.size()).defaultValue() != null);
        for (int i = 0; passes && i < arguments.size(); i++) {
            passes = isOwnArgument(arguments.get(i), parameters.get(i), scopes);
        }
        return passes;
    }

    private static boolean isOwnArgument(Node argument, Parameter parameter, Scopes scopes) {
        Node value = argument.kind() == Kind.SPLAT ? argument.part(0) : argument;
        Node type = parameter.type();
        if (value == null || parameter.isVariadic() == value.equals(argument)) {
            return false;
        }
        // `T` is the value of `::Type{T}`.
        Node only = type != null && type.kind() == Kind.CURLY && type.part(2) == null
                && "Type".equals(Nodes.lastName(type)) ? type.part(1) : null;
        return (only != null && ExpressionKey.same(only, value))
                || isUnchanged(value, parameter.nameNode(), scopes);
    }

    static boolean isUnchanged(Node use, @Nullable Node declaration, Scopes scopes) {
        Reference reference = Nodes.isName(use) ? scopes.referenceAt(use) : null;
        if (reference == null || !reference.binding().origin().node().equals(declaration)) {
            return false;
        }
        Binding binding = reference.binding();
        return !binding.isInDoubt() && binding.references().stream()
                .noneMatch(other -> other.role().writes() && !other.equals(binding.origin()));
    }

    private static boolean isSameFunction(Node callee, Signature signature, RuleContext context) {
        Parameter self = signature.self();
        Node own = Objects.requireNonNull(signature.callee());
        if (self != null) {
            return isUnchanged(callee, self.nameNode(), context.scopes());
        } else if (own.kind() == Kind.CURLY || callee.kind() == Kind.CURLY) {
            return ExpressionKey.same(own, callee);
        }
        Reference defined = context.scopes().referenceAt(own);
        Reference called = context.scopes().referenceAt(callee);
        if (defined != null && called != null) {
            return defined.binding().equals(called.binding());
        }
        Global function = Resolved.globalAt(callee, context);
        PackageView pkg = context.pkg();
        JuliaModule module = pkg.moduleAt(callee.start());
        if (function == null || !function.equals(Resolved.globalAt(own, context))) {
            return false;
        }
        // Unread code may give the module a function of its own under the bare name. So does a
        // method with a capital, unless it constructs a type.
        boolean mayBeNamesake =
                Resolved.isCapitalized(function.name()) && !Resolved.isType(function);
        return ExpressionKey.same(own, callee)
                || (!mayBeNamesake && !mayBeOwn(own, module)
                        && pkg.lookup(module, Nodes.path(callee)).isDefined()
                        && !mayHaveNamesake(Nodes.path(callee), module, function, pkg));
    }

    /** Where an import does not run, a method under the bare name makes a new function. */
    private static boolean mayBeOwn(Node defined, JuliaModule module) {
        for (Located<Imported> imported : module.imports()) {
            if (defined.is(imported.entry().name())
                    && !imported.entry().guard().and(imported.reach()).alwaysRuns()) {
                return true;
            }
        }
        return false;
    }

    /** {@code Wrappers.close(w)} is there to reach another function, perhaps a generated one. */
    private static boolean mayHaveNamesake(
            List<String> path, JuliaModule module, Global function, PackageView pkg) {
        JuliaModule asked = path.size() < 2 ? module
                : pkg.moduleOf(pkg.lookup(module, path.subList(0, path.size() - 1)));
        Knowledge knowledge = pkg.knowledge();
        if (asked == null || asked.program() == null || asked.equals(function.owner())
                || knowledge.isImported(asked, function.name()).isYes()) {
            return !Resolved.isWhollyRead(module, pkg);
        }
        return path.size() > 1 || knowledge.definesOwn(asked, function.name()).isUnknown();
    }

    /** Under {@code @generated}, the body sees the types of the arguments. */
    private static boolean isRewritten(Node method, RuleContext context) {
        for (MacroCall call = MacroCall.of(method.parent()); call != null;
                call = MacroCall.of(call.node().parent())) {
            if (!context.macros().has(call, Trait.PASSES_VALUE)) {
                return true;
            }
        }
        return false;
    }
}
