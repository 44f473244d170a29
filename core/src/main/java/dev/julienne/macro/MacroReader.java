package dev.julienne.macro;

import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Parameter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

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
        // Names that the expansion binds, its own or another argument's, may be meant for the code.
        boolean bindsNames = !names.defined().isEmpty() || treatments.contains(Treatment.UNKNOWN);
        for (int i = 0; bindsNames && i < treatments.size(); i++) {
            treatments.set(i, treatments.get(i).isCode() ? Treatment.UNKNOWN : treatments.get(i));
        }
        if (treatments.isEmpty()) {
            treatments.add(Treatment.UNKNOWN);
        }
        return new Macro(treatments, treatments.size() - 1, traits, names.defined(), names.used());
    }
}
