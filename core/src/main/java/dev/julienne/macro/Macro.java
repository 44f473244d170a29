package dev.julienne.macro;

import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.view.FunctionDefinition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * What one macro does. Immutable.
 *
 * <p>As text it is a row of words: the {@link Treatment} of each argument, the {@link Trait}s, and
 * the names that it may define ({@code +name}) or use ({@code ~name}) though its call does not
 * spell them. In such a name {@code *} is any text, {@code #} any number, and {@code %} the name of
 * the definition under the macro.
 */
public final class Macro {
    private static final String REPEATS = "...";
    /** Those that the configuration is expected to need. */
    private static final List<Treatment> USUAL = List.of(Treatment.EVALUATE, Treatment.SCOPE,
            Treatment.CLOSURE, Treatment.TOP_LEVEL, Treatment.MODULE, Treatment.OPTION,
            Treatment.QUOTE, Treatment.DEFINE, Treatment.UNKNOWN);

    private final List<Treatment> treatments;
    private final int repeated;
    private final Set<Trait> traits;
    private final List<String> defined;
    private final List<String> used;

    // The walk asks for these at every call.
    private final long traitBits;
    private final long treatmentBits;
    private final boolean mayDefineAnyName;
    private final boolean mayUseAnyName;

    Macro(List<Treatment> treatments, int repeated, Set<Trait> traits, Set<String> defined,
            Set<String> used) {
        this.treatments = treatments;
        this.repeated = repeated;
        this.traits = traits;
        this.defined = sorted(defined);
        this.used = sorted(used);
        traitBits = bitsOf(traits);
        treatmentBits = bitsOf(treatments);
        mayDefineAnyName = defined.contains(NamePatterns.ANY);
        mayUseAnyName = used.contains(NamePatterns.ANY);
    }

    private static long bitsOf(Collection<? extends Enum<?>> constants) {
        long bits = 0;
        for (Enum<?> constant : constants) {
            bits |= 1L << Objects.checkIndex(constant.ordinal(), Long.SIZE);
        }
        return bits;
    }

    private static List<String> sorted(Set<String> patterns) {
        return patterns.isEmpty() ? List.of() : patterns.contains(NamePatterns.ANY)
                ? List.of(NamePatterns.ANY) : List.copyOf(new TreeSet<>(patterns));
    }

    /**
     * Reads a {@link Treatment#word} for each argument. The one that ends in {@code ...}, or else
     * the last, stands for any number of arguments.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Macro of(List<String> words) {
        return of(words, Set.of(), Set.of(), Set.of());
    }

    private static Macro of(
            List<String> words, Set<Trait> traits, Set<String> defined, Set<String> used) {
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
        return new Macro(
                treatments, repeated < 0 ? treatments.size() - 1 : repeated, traits, defined, used);
    }

    /**
     * Reads a row, as {@link #toString} writes it.
     *
     * @throws IllegalArgumentException if it is none
     */
    public static Macro parse(String row) {
        List<String> words = new ArrayList<>();
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        Set<String> defined = new TreeSet<>();
        Set<String> used = new TreeSet<>();
        for (String word : row.split(" ", -1)) {
            if (word.startsWith("+") || word.startsWith("~")) {
                (word.startsWith("+") ? defined : used).add(word.substring(1));
            } else if (!word.isEmpty() && Character.isUpperCase(word.charAt(0))) {
                traits.add(Trait.valueOf(word));
            } else {
                words.add(word);
            }
        }
        return of(words, traits, defined, used);
    }

    /** What a macro's source shows of it, with that of the functions of its file that it calls. */
    public static Macro read(FunctionDefinition definition) {
        return MacroReader.read(definition);
    }

    private static Treatment treatment(String word) {
        for (Treatment treatment : Treatment.values()) {
            if (treatment.word().equals(word)) {
                return treatment;
            }
        }
        StringJoiner usual = new StringJoiner(", ");
        for (Treatment treatment : USUAL) {
            usual.add(treatment.word());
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

    public boolean has(Trait trait) {
        return ((traitBits >>> trait.ordinal()) & 1) != 0;
    }

    /** Whether it treats some argument in this way. */
    public boolean has(Treatment treatment) {
        return ((treatmentBits >>> treatment.ordinal()) & 1) != 0;
    }

    /** The patterns of the names that it may define or export, beyond those in its call. */
    public List<String> definedNames() {
        return defined;
    }

    /** The patterns of the caller's names that it may read, beyond those in its call. */
    public List<String> usedNames() {
        return used;
    }

    public boolean mayDefine(String name) {
        return NamePatterns.anyMatches(defined, name);
    }

    public boolean mayUse(String name) {
        return NamePatterns.anyMatches(used, name);
    }

    public boolean mayDefineAnyName() {
        return mayDefineAnyName;
    }

    public boolean mayUseAnyName() {
        return mayUseAnyName;
    }

    /** Whether no more is known of it than of a macro that is not in the table. */
    public boolean isOpaque() {
        return traits.isEmpty() && mayDefineAnyName() && mayUseAnyName()
                && treatsAllAs(Treatment.UNKNOWN);
    }

    private boolean treatsAllAs(Treatment wanted) {
        for (Treatment treatment : treatments) {
            if (treatment != wanted) {
                return false;
            }
        }
        return true;
    }

    /** What holds for a macro that is either this or the other, such as one with two methods. */
    public Macro or(Macro other) {
        Treatment first = treatments.get(0);
        boolean areSame = treatments.equals(other.treatments) && repeated == other.repeated;
        List<Treatment> common = areSame ? treatments : List.of(
                treatsAllAs(first) && other.treatsAllAs(first) ? first : Treatment.UNKNOWN);
        Set<Trait> shared = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            boolean isPossibility = trait == Trait.MAY_SKIP || trait == Trait.MAY_EXPORT
                    || trait == Trait.INCLUDES || trait == Trait.BRINGS_NAMES;
            if (isPossibility ? has(trait) || other.has(trait) : has(trait) && other.has(trait)) {
                shared.add(trait);
            }
        }
        return new Macro(common, areSame ? repeated : 0, shared, union(defined, other.defined),
                union(used, other.used));
    }

    private static Set<String> union(List<String> one, List<String> other) {
        Set<String> both = new TreeSet<>(one);
        both.addAll(other);
        return both;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Macro that && treatments.equals(that.treatments)
                && repeated == that.repeated && traits.equals(that.traits)
                && defined.equals(that.defined) && used.equals(that.used);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Its row, which tells it from every macro that is treated differently. */
    @Override
    public String toString() {
        StringJoiner row = new StringJoiner(" ");
        for (int i = 0; i < treatments.size(); i++) {
            boolean isMarked = i == repeated && i < treatments.size() - 1;
            row.add(treatments.get(i).word() + (isMarked ? REPEATS : ""));
        }
        for (Trait trait : traits) {
            row.add(trait.name());
        }
        for (String name : defined) {
            row.add("+" + name);
        }
        for (String name : used) {
            row.add("~" + name);
        }
        return row.toString();
    }
}
