package dev.julienne.rules.notation;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Surroundings;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Definition;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds macros that are written like a Python decorator. */
public final class DanglingMacro extends BuiltInRule implements NodeRule {
    /** The macros that need arguments, by the start of the module that defines them. */
    private record LocalMacros(Map<Integer, Set<String>> byModule) {}

    public DanglingMacro() {
        super("notation", "dangling-macro");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A macro stands alone above a definition or loop, like a Python decorator.",
                """
                A macro's arguments end with its line, so it does not apply to the code below.
                The rule knows the common macros, and those that the file defines. `@inline` and
                `@noinline` may stand alone in a function's body, where they apply to the function.

                The unsafe fix joins the lines.
                """,
                """
                @inline
                double(x) = 2x
                """,
                "@inline double(x) = 2x\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.MACRO_CALL);
    }

    @Override
    public void checkNode(Node call, RuleContext context) {
        MacroCall macro = MacroCall.of(call);
        if (macro == null || !lacksCode(macro, context)) {
            return;
        }
        Node statement = call;
        Node parent = call.parent();
        while (parent != null && parent.kind() == Kind.MACRO_CALL && parent.end() == call.end()) {
            statement = parent;
            parent = parent.parent();
        }
        // A docstring above the macro has taken the macro for its object.
        statement = parent != null && parent.kind() == Kind.DOCUMENTED ? parent : statement;
        Node next = Trees.isStatement(statement) ? statement.nextPart() : null;
        if (next == null || !takesDecorators(next)
                || Lines.countBreaks(context.source(), call.end(), next.start()) == 0) {
            return;
        }
        String name = macro.name();
        Macros macros = context.macros();
        boolean needsCode = macros.has(macro, Trait.NEEDS_CODE)
                || (call.part(1) == null && isDefinedWithArguments(call, name, context));
        if (!needsCode || (macros.has(macro, Trait.ANNOTATES)
                && annotatesItsFunction(statement, next, context))) {
            return;
        }
        boolean adjacent = next.kind() != Kind.DOCUMENTED
                && context.source().slice(call.end(), next.start()).isBlank();
        Fix fix = !adjacent ? null
                : Fixes.unsafeIfItParses(context, statement.start(), next.end(), "Join the lines",
                        new Edit(call.end(), next.start(), " "));
        context.report(Finding.at(call, "`" + name + "` does not apply to the code below it")
                .withHelp("Put it on the same line as that code").withFix(fix));
    }

    /** {@code @inline}, or {@code @constprop :none} with nothing but settings. */
    private static boolean lacksCode(MacroCall call, RuleContext context) {
        Node last = call.callee();
        for (Node argument = last.nextPart(); argument != null; argument = argument.nextPart()) {
            if (!isSetting(call, argument, context)) {
                return false;
            }
            last = argument;
        }
        return last.end() == call.node().end();
    }

    /** The {@code :static}, {@code ivdep} or test set's title that may come before the code. */
    private static boolean isSetting(MacroCall call, Node argument, RuleContext context) {
        return switch (argument.kind()) {
            case QUOTE -> Nodes.is(argument.part(0), Kind.IDENTIFIER);
            case IDENTIFIER -> argument.is("ivdep");
            case STRING -> argument.nextPart() == null && context.macros().has(call, Trait.TESTS);
            default -> false;
        };
    }

    private static boolean takesDecorators(Node next) {
        Node inner = next;
        while (inner != null
                && (inner.kind() == Kind.MACRO_CALL || inner.kind() == Kind.DOCUMENTED)) {
            inner = inner.lastPart();
        }
        return inner != null && switch (inner.kind()) {
            case FUNCTION, SHORT_FUNCTION, MACRO, STRUCT, FOR, WHILE, BEGIN, LET, IF -> true;
            default -> false;
        };
    }

    private static boolean annotatesItsFunction(Node statement, Node next, RuleContext context) {
        // A quote may become the body of a generated function.
        Node block = statement.parent();
        boolean inBody = Surroundings.function(statement) != null
                || !context.scopes().isPlainCode(statement);
        boolean first = block != null && statement.equals(block.part(0));
        boolean mayBeBody = inBody || !Surroundings.attachesStrings(block);
        return (mayBeBody && !Definition.of(next).isCallable()) || (inBody && first);
    }

    private static boolean isDefinedWithArguments(Node call, String name, RuleContext context) {
        Map<Integer, Set<String>> modules =
                context.memo(LocalMacros.class, () -> new LocalMacros(new HashMap<>())).byModule();
        Node module = Surroundings.moduleBlock(call);
        Set<String> names = modules.get(module.start());
        if (names == null) {
            names = macrosThatNeedArguments(module);
            modules.put(module.start(), names);
        }
        return names.contains(name);
    }

    private static Set<String> macrosThatNeedArguments(Node module) {
        Set<String> needing = new HashSet<>();
        Set<String> others = new HashSet<>();
        for (Node statement : Trees.topLevelStatements(module)) {
            FunctionDefinition macro =
                    statement.kind() == Kind.MACRO ? FunctionDefinition.of(statement) : null;
            if (macro != null && macro.name() != null) {
                (macro.signature().leastArguments() > 0 ? needing : others).add(macro.name());
            }
        }
        needing.removeAll(others);
        return needing;
    }
}
