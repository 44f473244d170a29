package dev.julienne.macro;

import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Import;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a macro does off its body, without expanding it. What it cannot tell is unknown. */
final class MacroReader {
    private MacroReader() {}

    static Macro read(FunctionDefinition macro) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        ExpansionNames names = ExpansionNames.of(macro, traits);
        List<Treatment> treatments = new ArrayList<>();
        for (Parameter parameter : macro.signature().positional()) {
            treatments.add(ArgumentUses.treatment(macro, parameter));
        }
        Set<String> defined = new HashSet<>(names.defined());
        findLoaders(macro.body(), false, traits);
        if (traits.contains(Trait.INCLUDES) || traits.contains(Trait.BRINGS_NAMES)) {
            defined.add(NamePatterns.ANY);
        }
        // Names that the expansion binds, its own or another argument's, may be meant for the code.
        boolean bindsNames = !defined.isEmpty() || treatments.contains(Treatment.UNKNOWN);
        for (int i = 0; bindsNames && i < treatments.size(); i++) {
            treatments.set(i, treatments.get(i).isCode() ? Treatment.UNKNOWN : treatments.get(i));
        }
        if (treatments.isEmpty()) {
            treatments.add(Treatment.UNKNOWN);
        }
        return new Macro(treatments, treatments.size() - 1, traits, defined, names.used());
    }

    private static void findLoaders(@Nullable Node node, boolean isQuoted, Set<Trait> traits) {
        if (node == null) {
            return;
        }
        Kind kind = node.kind();
        String callee = isQuoted && kind == Kind.CALL ? Nodes.lastName(node.part(0)) : null;
        Import statement = isQuoted && kind == Kind.USING ? Import.of(node) : null;
        if ("include".equals(callee)) {
            traits.add(Trait.INCLUDES);
        } else if ("eval".equals(callee) || "include_string".equals(callee)
                || (statement != null && statement.source() == null)) {
            traits.add(Trait.BRINGS_NAMES);
        }
        boolean opensQuote = kind == Kind.QUOTE || kind == Kind.QUOTE_BLOCK;
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            findLoaders(part, opensQuote || (isQuoted && kind != Kind.INTERPOLATION), traits);
        }
    }
}
