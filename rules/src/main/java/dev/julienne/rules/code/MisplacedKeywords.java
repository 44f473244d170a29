package dev.julienne.rules.code;

import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Global;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Trees;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds collected keywords that are passed on as something else. */
public final class MisplacedKeywords extends BuiltInRule implements FileRule {
    /** Functions of Base that take any number of pairs, or of any values. */
    private static final WordList TAKE_PAIRS = new WordList("""
        addenv error hcat print println push! pushfirst! replace replace! setenv string tuple vcat
        vect withenv
        """);

    private static final Set<String> USUAL_NAMES =
            Set.of("kargs", "kw", "kwarg", "kwargs", "kws");

    public MisplacedKeywords() {
        super("code", "misplaced-keywords");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Collected keywords are passed on without their `;` or their `...`.",
                """
                `f(x, kwargs...)` passes each keyword as a positional pair, and `f(x; kwargs)`
                passes one keyword named `kwargs`. The first works until a caller gives a keyword.

                A call is left alone if the callee takes pairs, as `Dict(kwargs...)` does, or has a
                keyword of that name. If its methods are not at hand, the finding is a guess.

                A signature `f(x, kwargs...)` is reported too, as a guess, if the method only passes
                them on as keywords.

                The unsafe fix writes the `;` or the `...`.
                """,
                """
                draw(io, x; width = 1) = print(io, x, width)
                draw(x; kwargs...) = draw(stdout, x, kwargs...)
                """,
                """
                draw(io, x; width = 1) = print(io, x, width)
                draw(x; kwargs...) = draw(stdout, x; kwargs...)
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        if (!context.tree().errors().isEmpty()) {
            return;
        }
        for (FunctionDefinition function : context.scopes().functions()) {
            List<Parameter> keywords = function.signature().keywords();
            if (keywords.isEmpty()) {
                checkSignature(function.signature(), context);
            }
            Parameter last = keywords.isEmpty() ? null : keywords.get(keywords.size() - 1);
            Node name = last != null && last.isSplat() ? last.nameNode() : null;
            Reference origin = name == null ? null : context.scopes().referenceAt(name);
            if (origin != null && isNeverAssigned(origin.binding())) {
                for (Reference use : origin.binding().references()) {
                    if (use.role() == Role.READ && use.place().isCode()) {
                        checkUse(use.node(), context);
                    }
                }
            }
        }
    }

    /** In {@code f(x, kwargs...) = g(x; kwargs...)}, it is the signature that lacks the sign. */
    private static void checkSignature(Signature signature, RuleContext context) {
        List<Parameter> positional = signature.positional();
        Parameter last = positional.isEmpty() ? null : positional.get(positional.size() - 1);
        Node name = last != null && last.isSplat() && last.type() == null ? last.nameNode() : null;
        Reference origin = name != null && USUAL_NAMES.contains(name.text())
                ? context.scopes().referenceAt(name) : null;
        if (last == null || origin == null || !origin.place().isCertain()
                || !origin.binding().isRead()) {
            return;
        }
        for (Reference use : origin.binding().references()) {
            Node splat = use.node().parent();
            boolean isKeywords = splat != null && Nodes.is(splat.parent(), Kind.PARAMETERS);
            if (!use.equals(origin) && !isKeywords) {
                return;
            }
        }
        context.report(Finding.at(last.node(), "`" + last.node().text() + "` stands before any `;`,"
                        + " so it collects positional arguments and no keywords")
                .withHelp("Put it after a `;`").asGuess());
    }

    private static boolean isNeverAssigned(Binding binding) {
        for (Reference reference : binding.references()) {
            if (reference.role().writes() && !reference.equals(binding.origin())) {
                return false;
            }
        }
        return true;
    }

    private static void checkUse(Node name, RuleContext context) {
        Node holder = name.parent();
        Call call = holder == null ? null : Call.of(holder.parent());
        if (holder == null || call == null || isAlsoPassedWell(call, name)) {
            return;
        }
        if (holder.kind() == Kind.SPLAT) {
            checkPositional(call, holder, context);
        } else if (holder.kind() == Kind.PARAMETERS) {
            checkUnsplatted(call, name, context);
        }
    }

    private static boolean isAlsoPassedWell(Call call, Node name) {
        for (Call.Keyword keyword : call.keywords()) {
            Node value = keyword.value();
            if (value.kind() == Kind.SPLAT && name.text().equals(Nodes.lastName(value.part(0)))) {
                return true;
            }
        }
        return false;
    }

    private static void checkPositional(Call call, Node splat, RuleContext context) {
        Global callee = Resolved.globalAt(call.callee(), context);
        List<Method> methods =
                callee == null ? List.of() : Resolved.methodsOf(callee, context.pkg());
        boolean isRead = callee != null && callee.owner().program() != null && !methods.isEmpty();
        boolean takesNoPairs = isRead && methods.stream().noneMatch(MisplacedKeywords::isVariadic);
        boolean mayBeMeant = mayWantPairs(methods, call)
                || (!isRead && mayCollectPairs(call, callee))
                || call.arguments().stream().anyMatch(MisplacedKeywords::isPair);
        if (mayBeMeant && !takesNoPairs) {
            return;
        }
        Finding finding = Finding.at(splat, "`" + splat.text() + "` stands before the `;`, so the"
                + " keywords are passed as positional pairs").withHelp("Put it after a `;`");
        context.report(takesNoPairs ? finding.withFix(semicolonBefore(splat, call))
                : finding.asGuess());
    }

    private static boolean isVariadic(Method method) {
        return method.most() == Integer.MAX_VALUE;
    }

    /**
     * A method with {@code args...} may read pairs from them. But if it has keywords too, a call
     * such as {@code f(args..., kwargs...)} only hands on both.
     */
    private static boolean mayWantPairs(List<Method> methods, Call call) {
        int splats = 0;
        for (Node argument : call.arguments()) {
            splats += argument.kind() == Kind.SPLAT ? 1 : 0;
        }
        for (Method method : methods) {
            boolean hasKeywords = method.takesAnyKeyword() || !method.keywords().isEmpty();
            boolean takesAnything = isVariadic(method)
                    && method.argumentType(method.argumentTypes().size()).equals(TypeTree.ANY);
            boolean namesPairs =
                    isVariadic(method) && method.typeNames().contains(List.of("Pair"));
            if (namesPairs || (takesAnything && (!hasKeywords || splats < 2))) {
                return true;
            }
        }
        return false;
    }

    /** A container's constructor takes pairs. */
    private static boolean mayCollectPairs(Call call, @Nullable Global callee) {
        String name = call.name();
        if (name == null) {
            return true;
        }
        boolean isType = Resolved.isCapitalized(name);
        if (callee != null && callee.owner().isStandard()) {
            return isType || TAKE_PAIRS.contains(name);
        }
        return isType && call.arguments().size() == 1;
    }

    private static boolean isPair(Node argument) {
        Node sign = argument.kind() == Kind.BINARY ? argument.operator() : null;
        return sign != null && sign.is("=>");
    }

    private static @Nullable Fix semicolonBefore(Node splat, Call call) {
        Node before = Trees.codeBefore(splat);
        if (before == null || !splat.equals(call.node().lastPart())) {
            return null;
        }
        return Fix.of(Grade.UNSAFE, "Write `;` before it", before.is(",")
                ? new Edit(before.start(), before.end(), ";") : Edit.insert(splat.start(), "; "));
    }

    private static void checkUnsplatted(Call call, Node name, RuleContext context) {
        Global callee = Resolved.globalAt(call.callee(), context);
        String keyword = name.text();
        List<Method> methods =
                callee == null ? List.of() : Resolved.methodsOf(callee, context.pkg());
        String function = call.name();
        // A type may have a field of that name, and `@kwdef` makes it a keyword.
        boolean mayBeField = function == null || Resolved.isCapitalized(function);
        if (mayBeField || methods.stream().anyMatch(it -> it.keywords().contains(keyword))) {
            return;
        }
        Finding finding = Finding.at(name, "`" + keyword + "` lacks its `...`, so it is passed as"
                        + " one keyword of that name")
                .withFix(Fix.of(Grade.UNSAFE, "Add `...`", Edit.insert(name.end(), "...")));
        boolean isKnown = callee != null && (callee.owner().isStandard()
                || context.pkg().knowledge().knowsMethodsOf(callee).isYes());
        context.report(isKnown ? finding : finding.asGuess());
    }
}
