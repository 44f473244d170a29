package dev.julienne.rules.internal;

import dev.julienne.pkg.Program;
import dev.julienne.rule.RuleContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Searches the text of a program, comments and strings too, for what no outline holds. */
public final class Sources {
    private final Map<Program, List<String>> texts = new HashMap<>();

    private Sources() {}

    /** Whether any of its files holds any of the phrases. */
    public static boolean mention(Program program, RuleContext context, String... phrases) {
        for (String text : context.memo(Sources.class, Sources::new).of(program, context)) {
            for (String phrase : phrases) {
                if (text.contains(phrase)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<String> of(Program program, RuleContext context) {
        return texts.computeIfAbsent(program, it -> it.files().stream()
                .map(file -> file.equals(context.pkg().file())
                        ? context.source() : context.files().text(file))
                .filter(Objects::nonNull).map(Object::toString).toList());
    }
}
