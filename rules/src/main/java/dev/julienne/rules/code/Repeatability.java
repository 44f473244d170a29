package dev.julienne.rules.code;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells whether an expression changes nothing, and gives the same value when it runs again. */
final class Repeatability {
    /** Functions, of Julia or by wide custom, whose result differs from call to call. */
    private static final WordList IMPURE = new WordList("""
        accept bitrand eval fetch gensym getpass include invokelatest mktemp mktempdir now open
        prompt rand randcycle randexp randn randperm randstring randsubseq read readavailable
        readchomp readline readlines readuntil recv recvfrom run sample seek shuffle skip sleep
        sprand sprandn success tempname time time_ns timedwait today trylock unsafe_load uuid1 uuid4
        uuid7 wait write wsample
        """);
    private static final int DEEPEST_CALL = 3;

    private final RuleContext context;
    private final Map<Global, Boolean> pureFunctions = new HashMap<>();

    private Repeatability(RuleContext context) {
        this.context = context;
    }

    /** It reads the package's own functions, so ask only for a finding. */
    static boolean holds(Node expression, RuleContext context) {
        return context.memo(Repeatability.class, () -> new Repeatability(context))
                .isRepeatable(expression);
    }

    private boolean isRepeatable(Node expression) {
        boolean repeatable = switch (expression.kind()) {
            case CALL, DOT_CALL -> isRepeatable(Objects.requireNonNull(Call.of(expression)));
            case ASSIGNMENT -> isKeyword(expression);
            case MACRO_CALL, DO, RETURN, BREAK, CONTINUE, ERROR -> false;
            default -> true;
        };
        for (Node part = expression.part(0); repeatable && part != null; part = part.nextPart()) {
            repeatable = isRepeatable(part);
        }
        return repeatable;
    }

    private boolean isRepeatable(Call call) {
        String name = call.name();
        if (name == null || isImpure(name)) {
            return false;
        }
        Global function = Resolved.globalAt(call.callee(), context);
        if (function != null && function.owner().program() != null) {
            return isPure(function, 0);
        }
        // With no variable to go by, as in `toss()` or `toss(0.5)`, it draws on something hidden.
        return (function != null && function.owner().isStandard())
                || !call.arguments().stream().allMatch(Effects::isLiteral);
    }

    private static boolean isImpure(String name) {
        return Effects.isMutating(name) || IMPURE.contains(name);
    }

    private boolean isPure(Global function, int depth) {
        // The entry ends a recursion.
        Boolean known = pureFunctions.putIfAbsent(function, true);
        if (known != null) {
            return known;
        }
        for (Located<Declaration> declaration : context.pkg().declarationsOf(function)) {
            FunctionDefinition method = Resolved.methodAt(declaration, context);
            Node body = method == null ? null : method.body();
            if (body != null && hasEffect(body, declaration.module(), depth)) {
                pureFunctions.put(function, false);
                return false;
            }
        }
        return true;
    }

    private boolean hasEffect(Node code, JuliaModule module, int depth) {
        boolean hasEffect = switch (code.kind()) {
            case CALL, DOT_CALL -> callHasEffect(Nodes.path(code.part(0)), module, depth);
            case ASSIGNMENT ->
                    Nodes.is(code.part(0), Kind.FIELD) || Nodes.is(code.part(0), Kind.INDEX);
            case GLOBAL -> true;
            default -> false;
        };
        for (Node part = code.part(0); !hasEffect && part != null; part = part.nextPart()) {
            hasEffect = hasEffect(part, module, depth);
        }
        return hasEffect;
    }

    private boolean callHasEffect(List<String> callee, JuliaModule module, int depth) {
        if (callee.isEmpty()) {
            return false;
        }
        String name = callee.get(callee.size() - 1);
        Global function = context.pkg().lookup(module, callee).global();
        if (isImpure(name) || name.equals("ccall")) {
            return true;
        }
        return depth < DEEPEST_CALL && function != null && function.owner().program() != null
                && !isPure(function, depth + 1);
    }

    private static boolean isKeyword(Node assignment) {
        return Nodes.is(assignment.parent(), Kind.CALL)
                || Nodes.is(assignment.parent(), Kind.PARAMETERS);
    }
}
