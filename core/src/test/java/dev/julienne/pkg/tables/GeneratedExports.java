package dev.julienne.pkg.tables;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Call;
import java.util.regex.Pattern;

/**
 * Looks for code that makes an {@code export} for later. A package with none has no macro that
 * exports, however little else its macros' bodies show.
 */
final class GeneratedExports {
    /** {@code Expr(:export, name)}, and text for {@code Meta.parse}. */
    private static final Pattern AS_DATA = Pattern.compile(":export\\b|\"export ");
    private static final Pattern CANDIDATE =
            Pattern.compile("[ \\t(;]export |@(deprecate|reexport)");

    private GeneratedExports() {}

    static boolean areIn(SourceText source) {
        String text = source.toString();
        if (!text.contains("export") && !text.contains("@deprecate")) {
            return false;
        } else if (AS_DATA.matcher(text).find()) {
            return true;
        } else if (!CANDIDATE.matcher(text).find()) {
            return false;
        }
        SyntaxTree tree = SyntaxTree.parse(text);
        return tree.nodesOf(Kind.EXPORT).stream().anyMatch(GeneratedExports::runsLater)
                || tree.nodesOf(Kind.MACRO_CALL).stream()
                        .anyMatch(call -> exports(call) && runsLater(call));
    }

    private static boolean exports(Node call) {
        return Macros.STANDARD.isCall(call, Trait.EXPORTS_FIRST)
                || Macros.STANDARD.isCall(call, Trait.REEXPORTS);
    }

    /** An outline has what {@code eval(quote ... end)} exports, but not what another quote does. */
    private static boolean runsLater(Node statement) {
        for (Node outer = statement.parent(); outer != null; outer = outer.parent()) {
            Call call = Call.of(outer.parent());
            boolean isQuote = outer.kind() == Kind.QUOTE || outer.kind() == Kind.QUOTE_BLOCK;
            boolean isEvalElsewhere = Macros.STANDARD.isCall(outer, Trait.TAKES_MODULE)
                    && outer.part(2) != null;
            if (isEvalElsewhere || (isQuote && (call == null || !call.calls("eval")))) {
                return true;
            }
        }
        return false;
    }
}
