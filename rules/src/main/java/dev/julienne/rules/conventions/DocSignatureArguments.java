package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Located;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Arities;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.syntax.Node;
import dev.julienne.text.Spelling;
import dev.julienne.view.FunctionDefinition;
import java.util.ArrayList;
import java.util.List;

/** Finds documented signatures that have drifted from the code. */
public final class DocSignatureArguments extends BuiltInRule implements DocstringRule {
    public DocSignatureArguments() {
        super("conventions", "doc-signature-arguments");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "No method takes the arguments that a docstring's signature shows.",
                """
                A keyword was renamed or dropped, or the count is wrong, so a reader who follows the
                docstring gets a `MethodError`. Types and the names of positional arguments are not
                compared. `[, optional]`, `...` and `<keyword arguments>` are understood, and a
                method with `kwargs...` takes any keyword.

                A wrong count is reported only if none of the shown calls fits. Left alone are
                other packages' functions, an interface that other packages complete (`function f
                end`, or a method that only throws), and what may get methods from a macro or an
                `eval`.
                """,
                sample("heat"),
                sample("temperature"));
    }

    private static String sample(String keyword) {
        return """
                \"""
                    bake(tray; %s = 200)

                Bake `tray`.
                \"""
                bake(tray; temperature = 200) = tray
                """.formatted(keyword);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        String name = head.name();
        Block signature = name == null || name.startsWith("@") || docstring.isField()
                || !head.definition().defines() ? null : head.signature();
        List<ShownCall> calls = name == null || signature == null ? List.of()
                : ShownCall.allIn(signature, name, docstring);
        Located<Declaration> documented = calls.isEmpty() || !context.tree().errors().isEmpty()
                ? null : context.pkg().declarationOf(docstring.target());
        if (documented == null) {
            return;
        }
        // Most fit the method below them, so no other need be looked up.
        Method own = documented.entry().method();
        if ((own != null && mismatches(calls, List.of(own), docstring, false).isEmpty())
                || onlyThrows(head.definition().node(), context)) {
            return;
        }
        List<Method> all = KnownMethods.of(documented, context);
        if (!all.isEmpty()) {
            mismatches(calls, all, docstring, true).forEach(context::report);
        }
    }

    /** Beside a call that fits, one of another count may be for other packages to implement. */
    private static List<Finding> mismatches(
            List<ShownCall> calls, List<Method> methods, Docstring docstring, boolean isLenient) {
        List<Finding> ofCounts = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (ShownCall call : calls) {
            List<Method> fitting = withRoomFor(call, methods);
            if (fitting.isEmpty()) {
                ofCounts.add(wrongCount(call, methods, docstring));
            } else {
                checkKeywords(call, fitting, docstring, findings);
            }
        }
        if (!isLenient || ofCounts.size() == calls.size()) {
            findings.addAll(ofCounts);
        }
        return findings;
    }

    /** Such a method stands in for those that other packages are to write. */
    private static boolean onlyThrows(Node definition, RuleContext context) {
        FunctionDefinition function = FunctionDefinition.of(definition);
        return function != null && function.statements().size() == 1
                && context.scopes().isThrow(function.statements().get(0));
    }

    /** The methods that take its count of arguments; none unless one takes the optional too. */
    private static List<Method> withRoomFor(ShownCall call, List<Method> methods) {
        List<Method> fitting = new ArrayList<>(methods.size());
        boolean takesAll = call.isOpenEnded;
        for (Method method : methods) {
            if (method.most() >= call.required
                    && (call.isOpenEnded || method.least() <= call.most())) {
                fitting.add(method);
                takesAll = takesAll || takesAllAtOnce(call, method);
            }
        }
        return takesAll ? fitting : List.of();
    }

    private static Finding wrongCount(ShownCall call, List<Method> methods, Docstring docstring) {
        int shown = methods.stream().allMatch(it -> it.most() < call.required)
                ? call.required : call.most();
        return at(call.callee, docstring, "no method of `" + call.callee.name() + "` takes " + shown
                        + " positional argument" + (shown == 1 ? "" : "s"))
                .withHelp("It takes " + Arities.describe(methods));
    }

    private static void checkKeywords(
            ShownCall call, List<Method> fitting, Docstring docstring, List<Finding> findings) {
        for (ShownCall.ShownName keyword : call.keywords) {
            boolean isTaken = false;
            for (Method method : fitting) {
                isTaken |= method.takesKeyword(keyword.name());
            }
            if (!isTaken) {
                findings.add(at(keyword, docstring, "no method of `" + call.callee.name()
                                + "` with these arguments has the keyword `" + keyword.name() + "`")
                        .withHelp(advice(keyword.name(), call, fitting)));
                return;
            }
        }
    }

    /** Whether it has room for every optional argument too. */
    private static boolean takesAllAtOnce(ShownCall call, Method method) {
        int positional = 0;
        for (ShownCall.ShownName word : call.defaulted) {
            positional += method.takesKeyword(word.name()) ? 0 : 1;
        }
        return method.most() >= call.required + Math.min(1, call.optional) + positional;
    }

    private static Finding at(ShownCall.ShownName word, Docstring docstring, String message) {
        return Finding.at(docstring, word.start(), word.start() + word.name().length(), message);
    }

    private static String advice(String keyword, ShownCall call, List<Method> methods) {
        List<String> others = new ArrayList<>(
                methods.stream().flatMap(it -> it.keywords().stream()).distinct().toList());
        call.keywords.forEach(shown -> others.remove(shown.name()));
        String meant = others.size() == 1 ? others.get(0) : Spelling.nearest(keyword, others, 2);
        if (methods.stream().anyMatch(method -> method.names().contains(keyword))) {
            return "It is a positional argument";
        }
        return meant != null ? "Did you mean `" + meant + "`?"
                : others.isEmpty() ? "Drop it from the signature"
                : "Those not shown are `" + String.join("`, `", others) + "`";
    }
}
