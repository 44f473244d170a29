package dev.julienne.playground;

import com.google.gson.stream.JsonWriter;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Rule;
import java.io.IOException;
import java.util.List;

/** The styles, and each rule with its documentation. */
final class RuleCatalogue {
    private RuleCatalogue() {}

    static void write(RuleSet rules, Settings settings, JsonWriter out) throws IOException {
        out.name("styles").beginArray();
        for (Style style : Style.values()) {
            out.value(Playground.lowerCase(style));
        }
        out.endArray().name("rules").beginArray();
        List<Rule> enabled = rules.enabled(settings);
        for (Rule rule : rules.rules()) {
            Documentation text = rule.documentation();
            out.beginObject()
                    .name("id").value(rule.id())
                    .name("family").value(rule.family())
                    .name("isEnabled").value(enabled.contains(rule))
                    .name("summary").value(text.summary())
                    .name("explanation").value(text.explanation())
                    .name("bad").value(text.bad())
                    .name("good").value(text.good())
                    .endObject();
        }
        out.endArray();
    }
}
