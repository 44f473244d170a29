package dev.julienne.engine;

import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleTrait;
import dev.julienne.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rules that are available, built-in and plug-in. Immutable. */
public final class RuleSet {
    /** The name that stands for every rule. */
    public static final String ALL = "all";

    /** All rules; or, while there is a {@link #pending} loader, those that formatting needs. */
    private final Index first;
    private final @Nullable ClassLoader pending;
    private @Nullable Index complete;

    /** Rules by their names, which have been checked. */
    private static final class Index {
        final Map<String, Rule> byId = new TreeMap<>();
        final Set<String> families = new TreeSet<>();
        final List<Rule> rules;

        Index(Iterable<? extends Rule> found) {
            for (Rule rule : found) {
                String id = checkedName(rule, "id", rule.id());
                families.add(checkedName(rule, "family", rule.family()));
                Rule other = byId.put(id, rule);
                if (other != null) {
                    throw new IllegalArgumentException("two rules have the id `" + id + "`: "
                            + other.getClass().getName() + " and " + rule.getClass().getName());
                }
            }
            for (String family : families) {
                if (byId.containsKey(family)) {
                    throw new IllegalArgumentException(
                            "`" + family + "` is both a rule and a family");
                }
            }
            rules = List.copyOf(byId.values());
        }
    }

    private RuleSet(Index first, @Nullable ClassLoader pending) {
        this.first = first;
        this.pending = pending;
    }

    /** Loads the rules on the engine's own class path. */
    public static RuleSet load() {
        return load(RuleSet.class.getClassLoader());
    }

    /**
     * Loads the rules that a class loader and its parents offer as services.
     *
     * @throws IllegalArgumentException with a message for the user, if a rule cannot be loaded or
     *     its names are malformed or taken
     */
    public static RuleSet load(ClassLoader loader) {
        List<Rule> formatting = OwnJar.formattingRules(loader);
        return formatting == null
                ? new RuleSet(services(loader), null)
                : new RuleSet(new Index(formatting), loader);
    }

    private static Index services(ClassLoader loader) {
        try {
            return new Index(ServiceLoader.load(Rule.class, loader));
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
            throw new IllegalArgumentException("cannot load a rule: " + e.getMessage() + cause, e);
        }
    }

    public static RuleSet of(Rule... rules) {
        return of(List.of(rules));
    }

    public static RuleSet of(Collection<? extends Rule> rules) {
        return new RuleSet(new Index(rules), null);
    }

    private synchronized Index all() {
        if (complete == null) {
            List<Rule> listed = pending == null ? null : OwnJar.allRules(pending);
            complete = pending == null ? first
                    : listed != null ? new Index(listed) : services(pending);
        }
        return complete;
    }

    /** Sorted by id: all the rules that format or have one of these names, and perhaps more. */
    List<Rule> forFormatting(List<String> enforced) {
        return first.byId.keySet().containsAll(enforced) ? first.rules : rules();
    }

    /** Every rule, sorted by id. */
    public List<Rule> rules() {
        return all().rules;
    }

    public @Nullable Rule rule(String id) {
        return all().byId.get(id);
    }

    /** The traits of the rule with this id; none if there is no such rule. */
    public Set<RuleTrait> traitsOf(String id) {
        Rule rule = first.byId.containsKey(id) ? first.byId.get(id) : rule(id);
        return rule == null ? Set.of() : rule.traits();
    }

    /** The families' names, sorted. */
    public Set<String> families() {
        return Collections.unmodifiableSet(all().families);
    }

    /** Whether the name is an id, a family or {@code all}. */
    public boolean knows(String name) {
        return name.equals(ALL) || first.byId.containsKey(name) || all().byId.containsKey(name)
                || all().families.contains(name);
    }

    /** The known name that a misspelt one most resembles, or null if none is close. */
    public @Nullable String nearest(String name) {
        List<String> names = new ArrayList<>(all().byId.keySet());
        names.addAll(all().families);
        names.add(ALL);
        return Spelling.nearest(name, names, Math.max(1, name.length() / 3));
    }

    /**
     * The rules that {@code lint} runs under these settings, sorted by id. A rule about a layout
     * that the style leaves alone runs only if it is {@linkplain #isSelectedByName asked for}.
     */
    public List<Rule> enabled(Settings settings) {
        List<String> select = settings.select();
        List<Rule> enabled = new ArrayList<>();
        for (Rule rule : rules()) {
            boolean on = select == null ? rule.enabledByDefault() : isNamed(rule, select);
            boolean fightsStyle = rule.formats() && !isAppliedByFormatting(rule, settings)
                    && !isSelectedByName(rule, settings);
            if ((on || isNamed(rule, settings.extendSelect())) && !fightsStyle
                    && !isNamed(rule, settings.ignore())) {
                enabled.add(rule);
            }
        }
        return enabled;
    }

    /** Whether {@code fmt} applies the rule's layout fixes under these settings. */
    public static boolean isAppliedByFormatting(Rule rule, Settings settings) {
        return rule.formats() && (rule instanceof DocstringRule
                ? settings.docstringLayout() : settings.codeLayout());
    }

    /** Whether the settings select the rule by its id or its family, and not just as one of all. */
    public static boolean isSelectedByName(Rule rule, Settings settings) {
        List<String> names = new ArrayList<>(settings.extendSelect());
        List<String> select = settings.select();
        if (select != null) {
            names.addAll(select);
        }
        return names.contains(rule.id()) || names.contains(rule.family());
    }

    /** The names of the rules whose findings fail {@code fmt --check} under these settings. */
    public List<String> enforced(Settings settings) {
        List<String> chosen = settings.chosenEnforce();
        if (chosen != null) {
            return chosen;
        }
        List<String> ids = new ArrayList<>();
        for (Rule rule : first.rules) {
            if (rule.enforcedByDefault()) {
                ids.add(rule.id());
            }
        }
        return ids;
    }

    /** Whether one of the names is the rule's id, its family or {@code all}. */
    public static boolean isNamed(Rule rule, List<String> names) {
        return names.contains(rule.id()) || names.contains(rule.family()) || names.contains(ALL);
    }

    private static String checkedName(Rule rule, String what, @Nullable String name) {
        if (name == null || !isKebabCase(name)) {
            throw new IllegalArgumentException("the " + what + " of " + rule.getClass().getName()
                    + " must be kebab-case, not `" + name + "`");
        }
        if (name.equals(ALL) || name.equals(Diagnostic.SYNTAX_ERROR)) {
            throw new IllegalArgumentException("the " + what + " of " + rule.getClass().getName()
                    + " is the reserved name `" + name + "`");
        }
        return name;
    }

    private static boolean isKebabCase(String name) {
        char previous = '-';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean wordPart = (c >= 'a' && c <= 'z') || (i > 0 && c >= '0' && c <= '9');
            if (!wordPart && (c != '-' || previous == '-')) {
                return false;
            }
            previous = c;
        }
        return previous != '-';
    }
}
