package dev.julienne.outline.internal;

import dev.julienne.outline.Wildcard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value that top-level code computes from literals.
 *
 * @param text what it prints as, with a {@link Wildcard#HOLE} for each unknown part
 * @param items a list's values, or the names in the path of an {@link Sort#OBJECT} or {@link
 *     Sort#PATH}
 */
record Value(Sort sort, String text, List<Value> items) {
    /** What it is. */
    enum Sort {
        /** A symbol, a string or a number; perhaps wholly unknown. */
        TEXT,
        /** {@code :(Base.sin)}. */
        PATH,
        /** What a global such as {@code Float32} or {@code Base.sin} holds. */
        OBJECT,
        LIST
    }

    static final Value UNKNOWN = text(Wildcard.ANYTHING.text());

    static Value text(String text) {
        return new Value(Sort.TEXT, text, List.of());
    }

    static Value list(List<Value> items) {
        return new Value(Sort.LIST, UNKNOWN.text, items);
    }

    static Value path(Sort sort, List<String> names) {
        List<Value> items = new ArrayList<>(names.size());
        for (String name : names) {
            items.add(text(name));
        }
        return names.isEmpty() ? UNKNOWN : new Value(sort, String.join(".", names), items);
    }

    // A record's own methods would slow the start.
    @Override
    public boolean equals(Object other) {
        return other instanceof Value that && sort == that.sort && text.equals(that.text)
                && items.equals(that.items);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    boolean isKnown() {
        return text.indexOf(Wildcard.HOLE) < 0;
    }

    /** The names in its path; for a symbol, that alone. */
    List<String> names() {
        if (sort != Sort.PATH && sort != Sort.OBJECT) {
            return List.of(text);
        }
        String[] names = new String[items.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = items.get(i).text;
        }
        return List.of(names);
    }

    /** The rounds of a loop over it: one with an unknown value if it is no list. */
    List<Value> rounds() {
        return sort == Sort.LIST ? items : List.of(UNKNOWN);
    }

    Value item(int index) {
        return sort == Sort.LIST && index >= 0 && index < items.size() ? items.get(index) : UNKNOWN;
    }

    @Nullable Integer integer() {
        boolean digits = sort == Sort.TEXT && !text.isEmpty() && text.length() < 6;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? Integer.valueOf(text) : null;
    }
}
