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
import org.jspecify.annotations.Nullable;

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

                Left alone are methods of other packages' functions, methods that only throw, and
                functions and types that may get methods from a macro or an `eval`.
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
                || !docstring.text().contains(name + "(") ? null : head.signature();
        List<ShownCall> calls = name == null || signature == null
                ? List.of() : ShownCall.allIn(signature, name, docstring);
        Located<Declaration> documented = calls.isEmpty() || !context.tree().errors().isEmpty()
                ? null : context.pkg().declarationOf(docstring.target());
        if (documented == null) {
            return;
        }
        Method own = documented.entry().method();
        for (ShownCall call : calls) {
            // Most fit the method below them, so no other need be looked up.
            if ((own == null || mismatch(call, List.of(own), docstring) != null)
                    && !onlyThrows(head.definition().node(), context)) {
                List<Method> all = KnownMethods.of(documented, docstring.target(), context.pkg());
                Finding finding = all.isEmpty() ? null : mismatch(call, all, docstring);
                if (finding != null) {
                    context.report(finding);
                }
            }
        }
    }

    /** Such a method stands in for those that other packages are to write. */
    private static boolean onlyThrows(Node definition, RuleContext context) {
        FunctionDefinition function = FunctionDefinition.of(definition);
        return function != null && function.statements().size() == 1
                && context.scopes().isThrow(function.statements().get(0));
    }

    private static @Nullable Finding mismatch(
            ShownCall call, List<Method> methods, Docstring docstring) {
        String name = call.callee.name();
        int most = call.required + call.optional + call.defaulted.size();
        List<Method> fitting = methods.stream().filter(method -> method.most() >= call.required
                && (call.isOpenEnded || method.least() <= most)).toList();
        if (fitting.isEmpty() || (!call.isOpenEnded
                && fitting.stream().noneMatch(method -> takesAllAtOnce(call, method)))) {
            int shown = methods.stream().allMatch(it -> it.most() < call.required)
                    ? call.required : most;
            return at(call.callee, docstring, "no method of `" + name + "` takes " + shown
                    + " positional argument" + (shown == 1 ? "" : "s"))
                    .withHelp("It takes " + Arities.describe(methods));
        }
        for (ShownCall.Word keyword : call.keywords) {
            if (fitting.stream().noneMatch(method -> method.takesKeyword(keyword.name()))) {
                return at(keyword, docstring, "no method of `" + name
                        + "` with these arguments has the keyword `" + keyword.name() + "`")
                        .withHelp(advice(keyword.name(), call, fitting));
            }
        }
        return null;
    }

    /** Whether it has room for every optional argument too. */
    private static boolean takesAllAtOnce(ShownCall call, Method method) {
        long positional = call.defaulted.stream()
                .filter(word -> !method.takesKeyword(word.name())).count();
        return method.most() >= call.required + Math.min(1, call.optional) + positional;
    }

    private static Finding at(ShownCall.Word word, Docstring docstring, String message) {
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
