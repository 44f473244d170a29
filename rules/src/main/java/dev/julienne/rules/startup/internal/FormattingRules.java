package dev.julienne.rules.startup.internal;

import dev.julienne.rule.Rule;
import dev.julienne.rules.conventions.DocImperative;
import dev.julienne.rules.doclayout.DocLineLength;
import dev.julienne.rules.doclayout.DocQuotes;
import java.util.Iterator;
import java.util.List;

/**
 * The rules that format or are enforced by default. The engine finds this class by its name, so
 * that {@code fmt} need load no other rule.
 */
public final class FormattingRules implements Iterable<Rule> {
    @Override
    public Iterator<Rule> iterator() {
        return List.<Rule>of(new DocImperative(), new DocLineLength(), new DocQuotes()).iterator();
    }
}
