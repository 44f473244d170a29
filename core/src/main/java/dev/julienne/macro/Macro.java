package dev.julienne.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** What one macro does. Immutable. */
public final class Macro {
    private static final String REPEATS = "...";

    private final List<Treatment> treatments;
    private final int repeated;
    private final Set<Trait> traits;

    private Macro(List<Treatment> treatments, int repeated, Set<Trait> traits) {
        this.treatments = treatments;
        this.repeated = repeated;
        this.traits = traits;
    }

    /**
     * Reads a {@link Treatment#word} for each argument. The one that ends in {@code ...}, or else
     * the last, stands for any number of arguments.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Macro of(List<String> words) {
        return of(words, Set.of());
    }

    static Macro of(List<String> words, Set<Trait> traits) {
        if (words.isEmpty()) {
            throw new IllegalArgumentException("name what it does with at least one argument");
        }
        List<Treatment> treatments = new ArrayList<>();
        int repeated = -1;
        for (String word : words) {
            boolean repeats = word.endsWith(REPEATS);
            if (repeats && repeated >= 0) {
                throw new IllegalArgumentException("only one word may end in `...`");
            }
            repeated = repeats ? treatments.size() : repeated;
            treatments.add(treatment(word.replace(REPEATS, "")));
        }
        return new Macro(treatments, repeated < 0 ? treatments.size() - 1 : repeated, traits);
    }

    private static Treatment treatment(String word) {
        StringJoiner usual = new StringJoiner(", ");
        for (Treatment treatment : Treatment.values()) {
            if (treatment.word().equals(word)) {
                return treatment;
            }
            if (treatment.compareTo(Treatment.UNKNOWN) <= 0) {
                usual.add(treatment.word());
            }
        }
        throw new IllegalArgumentException("`" + word + "` is none of " + usual);
    }

    /** What it does with the argument at {@code index}, from 0, when it is given {@code count}. */
    public Treatment treatment(int index, int count) {
        int fromEnd = treatments.size() - (count - index);
        return treatments.get(fromEnd > repeated ? fromEnd : Math.min(index, repeated));
    }

    /** How far from either end of the arguments a position can matter. */
    int reach() {
        return treatments.size();
    }

    /** Tells it from every macro that is treated differently. */
    @Override
    public String toString() {
        return treatments + " " + repeated + " " + traits;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
