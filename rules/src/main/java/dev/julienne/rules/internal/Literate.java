package dev.julienne.rules.internal;

import dev.julienne.rule.RuleContext;

/** Whether a file is a script for Literate.jl, which runs a copy of it and shows its values. */
public record Literate(boolean isScript) {
    public static boolean isScript(RuleContext context) {
        return context.memo(Literate.class, () -> {
            String text = context.source().toString();
            return new Literate(
                    text.contains("\n#md ") || text.contains("\n#nb ") || text.contains(" #src"));
        }).isScript();
    }
}
