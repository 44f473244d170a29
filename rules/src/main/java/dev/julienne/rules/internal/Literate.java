package dev.julienne.rules.internal;

import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.List;

/** Whether a file is a script for Literate.jl, which runs a copy of it and shows its values. */
public record Literate(boolean isScript) {
    /** The comments by which Literate keeps a line out of some of what it generates. */
    private static final List<String> FILTERS =
            List.of("#md", "#nb", "#jl", "#!md", "#!nb", "#!jl", "#src");

    public static boolean isScript(RuleContext context) {
        return context.memo(Literate.class, () -> new Literate(hasFilter(context))).isScript();
    }

    private static boolean hasFilter(RuleContext context) {
        for (Node comment : context.tree().nodesOf(Kind.LINE_COMMENT)) {
            String text = comment.text().strip();
            int blank = text.indexOf(' ');
            if (FILTERS.contains(blank < 0 ? text : text.substring(0, blank))
                    || text.endsWith(" #src")) {
                return true;
            }
        }
        return false;
    }
}
