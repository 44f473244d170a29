package dev.julienne.macro;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the macros of a file do. Immutable. The configuration comes first, then what a call
 * {@linkplain #resolving resolves to}, and last the table's row of the same name.
 *
 * <p>A known macro uses and defines only the names that its call spells out and those that its
 * {@link Macro} lists, even where its treatment is {@link Treatment#UNKNOWN}. Any other macro may
 * reach every variable in sight.
 */
public final class Macros {
    public static final Macros STANDARD = new Macros(Map.of(), Map.of());

    private final Map<String, Macro> declared;
    private final Map<String, Optional<Macro>> resolved;
    private final String description;

    private Macros(Map<String, Macro> declared, Map<String, Optional<Macro>> resolved) {
        this.declared = declared;
        this.resolved = resolved;
        description = describe(declared).concat(describe(resolved));
    }

    private static String describe(Map<String, ?> byName) {
        return byName.isEmpty() ? "" : new TreeMap<>(byName).toString();
    }

    /** This table with one more macro, whose name includes its {@code @}. */
    public Macros with(String name, Macro macro) {
        Map<String, Macro> more = new HashMap<>(declared);
        more.put(name, macro);
        return new Macros(more, resolved);
    }

    /**
     * This table for a file in which some macros are not what their names suggest.
     *
     * @param bySpelling what each {@link #spelling} resolves to; empty if that is not known
     */
    public Macros resolving(Map<String, Optional<Macro>> bySpelling) {
        return bySpelling.equals(resolved) ? this : new Macros(declared, Map.copyOf(bySpelling));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Macros that && description.equals(that.description);
    }

    @Override
    public int hashCode() {
        return description.hashCode();
    }

    /** The declared and the resolved macros, spelled alike in every run. */
    @Override
    public String toString() {
        return description;
    }

    /** Whether {@link #with} has added the name. */
    public boolean declares(String name) {
        return declared.containsKey(name);
    }

    /** Whether {@link #resolving} has settled what a spelling means. */
    public boolean resolves(String spelling) {
        return resolved.containsKey(spelling);
    }

    /**
     * The best guess from a name alone, with its {@code @} and without a module. Julia's own macro
     * comes before a package's. Null if there is none, or if packages disagree.
     */
    public @Nullable Macro named(String name) {
        Macro macro = description.isEmpty() ? null : declared.get(name);
        if (macro != null) {
            return macro;
        }
        macro = StandardMacros.TABLE.first(name);
        if (macro != null) {
            return macro;
        }
        List<MacroTable.Row> rows = PackageMacros.TABLE.rows(name);
        for (int i = 1; i < rows.size(); i++) {
            if (!rows.get(i).macro().equals(rows.get(0).macro())) {
                return null;
            }
        }
        return rows.isEmpty() ? null : rows.get(0).macro();
    }

    /** The macro of a package, or of a module in it such as {@code Base.Threads}; null if none. */
    public @Nullable Macro row(String owner, String name) {
        int dot = owner.indexOf('.');
        String library = dot < 0 ? owner : owner.substring(0, dot);
        Macro macro = declared.get(name);
        macro = macro != null ? macro : StandardMacros.TABLE.of(library, name);
        return macro != null ? macro : PackageMacros.TABLE.of(library, name);
    }

    /** The packages that have a {@link #row} for the name. */
    public List<String> owners(String name) {
        List<String> owners = new ArrayList<>();
        for (MacroTable table : List.of(StandardMacros.TABLE, PackageMacros.TABLE)) {
            for (MacroTable.Row row : table.rows(name)) {
                owners.addAll(row.owners);
            }
        }
        return owners;
    }

    /** The names of all rows that have a trait. This goes through the table, so ask once. */
    public static Set<String> namesWith(Trait trait) {
        Set<String> names = new TreeSet<>();
        StandardMacros.TABLE.addNamesWith(trait, names);
        PackageMacros.TABLE.addNamesWith(trait, names);
        return names;
    }

    /**
     * How a macro call or a literal with a prefix names its macro: {@code @m}, {@code A.@m} also
     * for {@code @A.m}, or {@code @r_str}.
     */
    public static String spelling(Node call) {
        MacroCall macro = MacroCall.of(call);
        String name = macro != null ? macro.name() : MacroCall.nameOfPrefix(call);
        Node callee = call.part(0);
        if (callee == null || callee.kind() != Kind.FIELD) {
            return name;
        }
        List<String> modules = macro != null ? macro.modules() : Nodes.path(callee.part(0));
        return String.join(".", modules) + "." + name;
    }

    /** What a call does; null if that is not known. */
    public @Nullable Macro of(MacroCall call) {
        Macro macro = lookup(call.node(), call.name());
        return macro != null && macro.has(Trait.TESTS) ? withOptions(macro, call) : macro;
    }

    /** What a macro call or a literal with a prefix does; null if it is unknown, or neither. */
    public @Nullable Macro of(@Nullable Node node) {
        if (node != null && node.kind() == Kind.STRING_MACRO) {
            return lookup(node, MacroCall.nameOfPrefix(node));
        }
        MacroCall call = MacroCall.of(node);
        return call == null ? null : of(call);
    }

    private @Nullable Macro lookup(Node call, String name) {
        if (description.isEmpty() || resolved.isEmpty() || declared.containsKey(name)) {
            return named(name);
        }
        String spelling = spelling(call);
        Optional<Macro> known = resolved.get(spelling);
        return known != null ? known.orElse(null) : named(name);
    }

    /** {@code @test f(x) skip = true} has a row of its own. */
    private static Macro withOptions(Macro macro, MacroCall call) {
        for (Node part = call.node().part(2); part != null; part = part.nextPart()) {
            Node option = part.kind() == Kind.ASSIGNMENT ? part.part(0) : null;
            List<MacroTable.Row> rows = option == null
                    ? List.of() : StandardMacros.TABLE.rows(call.name() + "=" + option.name());
            if (!rows.isEmpty()
                    && macro.equals(StandardMacros.TABLE.rows(call.name()).get(0).macro())) {
                return rows.get(0).macro();
            }
        }
        return macro;
    }

    public boolean has(MacroCall call, Trait trait) {
        Macro macro = lookup(call.node(), call.name());
        return macro != null && macro.has(trait);
    }

    /** Whether the node is a call of a macro that has the trait. */
    public boolean isCall(@Nullable Node node, Trait trait) {
        MacroCall call = MacroCall.of(node);
        return call != null && has(call, trait);
    }

    /** Whether the node is a call of a macro that treats some argument in this way. */
    public boolean isCall(@Nullable Node node, Treatment treatment) {
        MacroCall call = MacroCall.of(node);
        Macro macro = call == null ? null : of(call);
        return macro != null && macro.has(treatment);
    }

    /** What the call does with one of its arguments. */
    public Treatment treatment(MacroCall call, Node argument) {
        Macro macro = of(call);
        if (macro == null || !call.node().equals(argument.parent())
                || argument.equals(call.callee())) {
            return Treatment.UNKNOWN;
        }
        // Only the ends of a long list of arguments are told apart, so the rest is not counted.
        int before = distance(call.callee().nextPart(), argument, macro.reach());
        int after = distance(argument.nextPart(), null, macro.reach());
        return macro.treatment(before, before + 1 + after);
    }

    private static int distance(@Nullable Node from, @Nullable Node to, int most) {
        int steps = 0;
        for (Node part = from; part != null && !part.equals(to) && steps < most;
                part = part.nextPart()) {
            steps++;
        }
        return steps;
    }

    /**
     * False in a quote, and in a macro call that may give the code another meaning.
     *
     * @deprecated use {@code Scopes.isPlainCode}, which has the answer from its walk
     */
    @Deprecated
    public boolean isPlainCode(Node node) {
        Node inner = node;
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            MacroCall call = MacroCall.of(outer);
            if (outer.kind() == Kind.QUOTE || outer.kind() == Kind.QUOTE_BLOCK
                    || (call != null && !treatment(call, inner).isCode())) {
                return false;
            }
            inner = outer;
        }
        return true;
    }
}
