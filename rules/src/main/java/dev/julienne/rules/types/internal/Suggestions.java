package dev.julienne.rules.types.internal;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What to tell someone who wrote a field or a keyword that is not there. */
public final class Suggestions {
    private static final int MOST_LISTED = 8;
    private static final int LETTERS_PER_EDIT = 3;

    private Suggestions() {}

    /**
     * Adds the name that was likely meant, or else a list of the names.
     *
     * @param mayReplace false where the name is also that of a variable, as in {@code (; a) = x}
     * @param verb what starts the list, such as "It has"
     */
    public static Finding added(
            Finding finding, Node typed, List<String> names, boolean mayReplace, String verb) {
        List<String> near = near(String.valueOf(typed.name()), names);
        if (near.isEmpty()) {
            return names.isEmpty() || names.size() > MOST_LISTED ? finding
                    : finding.withHelp(verb + " `" + String.join("`, `", names) + "`");
        }
        String meant = near.get(0);
        Fix fix = near.size() > 1 || !mayReplace || !NameCharacters.isName(meant) ? null
                : Fix.of(Grade.UNSAFE, "Write `" + meant + "`",
                        new Edit(typed.start(), typed.end(), meant));
        return finding.withHelp("Did you mean `" + meant + "`?").withFix(fix);
    }

    /** The names that are the fewest edits away, apart from case and underscores. */
    private static List<String> near(String typed, List<String> names) {
        String word = folded(typed);
        int reach = Math.min(2, word.length() / LETTERS_PER_EDIT);
        List<String> near = new ArrayList<>();
        for (String name : names) {
            int distance = Spelling.distance(word, folded(name), reach);
            if (distance < reach) {
                near.clear();
                reach = distance;
            }
            if (distance == reach) {
                near.add(name);
            }
        }
        return near;
    }

    private static String folded(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
