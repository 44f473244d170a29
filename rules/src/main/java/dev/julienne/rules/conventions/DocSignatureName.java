package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Definition;

/** Finds signatures that name another function than the documented one. */
public final class DocSignatureName extends BuiltInRule implements DocstringRule {
    public DocSignatureName() {
        super("conventions", "doc-signature-name");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "The signature in a docstring names another function.",
                """
                This is what remains when a docstring is copied or a function is renamed. It is
                enough that one line of the signature has the name. Forms that are not calls, such
                as `a + b` and `A[i]`, are left alone.

                The wording fix is offered for a slip of one letter that names nothing else.
                Otherwise the rest of the docstring may be about the other function too.
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor` in place.
                \"""
                scale!(x, factor) = x .*= factor
                """,
                """
                \"""
                    scale!(x, factor)

                Multiply `x` by `factor` in place.
                \"""
                scale!(x, factor) = x .*= factor
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        Block signature = head.signature();
        String name = head.name();
        if (signature == null || name == null || name.isEmpty()
                || !head.definition().isCallable() || isCalledBySyntax(name)) {
            return;
        }
        int base = signature.type() == Block.Type.FENCED_CODE && !signature.lines().isEmpty()
                ? Text.skipBlanks(docstring.text(), signature.lines().get(0).start())
                : signature.start();
        String text = docstring.text().substring(base, signature.end());
        String bare = name.startsWith("@") ? name.substring(1) : name;
        if (Text.mentions(text, bare) || text.indexOf(Docstring.INTERPOLATION) >= 0) {
            return;
        }
        int start = afterResult(text);
        int end = Text.qualifiedNameEnd(text, start);
        start = Math.max(start, text.lastIndexOf('.', end - 1) + 1);
        String shown = text.substring(Math.min(start, end), end);
        boolean call = text.startsWith("(", end) || text.startsWith("{", end)
                || (shown.startsWith("@") && name.startsWith("@"));
        if (shown.isEmpty() || !call || isSpelledAlike(shown, name)) {
            return;
        }
        int from = base + start;
        int to = base + end;
        Finding finding = Finding.at(docstring, from, to,
                "the signature names `" + shown + "`, but the docstring is on `" + name + "`");
        boolean isNearMiss = name.length() > 3 && Text.isTypo(shown, name) && !name.startsWith("_")
                && Text.qualifiedNameEnd(name, 0) == name.length();
        boolean slip = isNearMiss && Text.indexOfName(docstring.text(), shown, to) < 0
                && !isOtherVariant(text, shown, head.definition())
                && context.pkg().program().declarationsNamed(shown).isEmpty();
        context.report(slip
                ? finding.withFix(Fix.of(Grade.WORDING, "Write `" + name + "`",
                        docstring.replace(from, to, name)))
                : finding.withHelp("Correct the name, or move the docstring to its function"));
    }

    /** {@code f(x)} on {@code f!(y, x)} lacks more than the mark. */
    private static boolean isOtherVariant(String signature, String shown, Definition definition) {
        Node call = definition.call();
        String name = definition.name();
        return call != null && name != null && shown.endsWith("!") != name.endsWith("!")
                && countCommas(signature) != countCommas(call.text());
    }

    private static int countCommas(String text) {
        return text.length() - text.replace(",", "").length();
    }

    /** Steps over the {@code y = } of {@code y = f(x)}. */
    private static int afterResult(String signature) {
        int equals = signature.indexOf(" = ");
        int bracket = signature.indexOf('(');
        boolean result = equals > 0 && equals < bracket && signature.lastIndexOf('{', equals) < 0
                && signature.lastIndexOf('\n', equals) < 0 && !signature.startsWith("@");
        return result ? equals + " = ".length() : 0;
    }

    /** These are documented by what users write: {@code T(x)}, {@code f(a).b}, {@code f(a)[i]}. */
    private static boolean isCalledBySyntax(String name) {
        return switch (name) {
            case "convert", "getindex", "setindex!", "getproperty", "setproperty!", "broadcasted" ->
                    true;
            default -> false;
        };
    }

    /** Julia reads look-alikes, such as the two code points for μ, as one name. */
    private static boolean isSpelledAlike(String shown, String name) {
        Node parsed = Text.isAscii(shown) ? null : SyntaxTree.parse(shown).root().part(0);
        return parsed != null && name.equals(parsed.name());
    }
}
