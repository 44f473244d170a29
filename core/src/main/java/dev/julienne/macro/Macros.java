package dev.julienne.macro;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The table of macros: the standard ones, and any that the configuration declares. Immutable.
 *
 * <p>A macro in the table uses and defines only names that its call spells out, even where its
 * treatment is {@link Treatment#UNKNOWN}. Any other macro may reach every variable in sight.
 */
public final class Macros {
    public static final Macros STANDARD = new Macros(Map.of());

    private final Map<String, Macro> declared;
    private final String description;

    private Macros(Map<String, Macro> declared) {
        this.declared = declared;
        description = declared.isEmpty() ? "" : new TreeMap<>(declared).toString();
    }

    /** This table with one more macro, whose name includes its {@code @}. */
    public Macros with(String name, Macro macro) {
        Map<String, Macro> more = new HashMap<>(declared);
        more.put(name, macro);
        return new Macros(more);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Macros that && description.equals(that.description);
    }

    @Override
    public int hashCode() {
        return description.hashCode();
    }

    /** The declared macros, spelled alike in every run. */
    @Override
    public String toString() {
        return description;
    }

    /** Whether {@link #with} has added the name. */
    public boolean declares(String name) {
        return declared.containsKey(name);
    }

    /** The macro of this name, with its {@code @} and without a module; null if it is unknown. */
    public @Nullable Macro named(String name) {
        Macro macro = declared.get(name);
        return macro == null ? StandardMacros.BY_NAME.get(name) : macro;
    }

    public boolean has(MacroCall call, Trait trait) {
        Macro macro = named(call.name());
        return macro != null && macro.has(trait);
    }

    /** What the call does with one of its arguments. */
    public Treatment treatment(MacroCall call, Node argument) {
        Macro macro = named(call.name());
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

    /** False in a quote, and in a macro call that may give the code another meaning. */
    public boolean isPlainCode(Node node) {
        Node inner = node;
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            MacroCall call = MacroCall.of(outer);
            if (outer.kind() == Kind.QUOTE || outer.kind() == Kind.QUOTE_BLOCK
                    || call != null && !treatment(call, inner).isCode()) {
                return false;
            }
            inner = outer;
        }
        return true;
    }
}
