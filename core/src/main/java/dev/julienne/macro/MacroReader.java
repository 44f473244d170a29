package dev.julienne.macro;

import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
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

    /** An expansion that calls a function on the caller's module may define anything there. */
    private static boolean passesModule(Node node, boolean isQuoted) {
        boolean isModule = isQuoted ? Macros.STANDARD.isCall(node, Trait.OWN_MODULE)
                : node.kind() == Kind.IDENTIFIER && node.is("__module__");
        Node user = isModule ? node.parent() : null;
        boolean isInExpansion = isQuoted;
        while (user != null && isWrapper(user)) {
            isInExpansion |= user.kind() == Kind.INTERPOLATION;
            user = user.parent();
        }
        Call call = Call.of(user);
        if (call == null) {
            return false;
        }
        return isInExpansion ? !ExpansionNames.onlyLooks(String.valueOf(call.name()))
                : call.calls("Expr") && "call".equals(Nodes.symbolValue(call.node().part(1)));
    }

    /** What may stand between a value and the call that it is an argument of. */
    private static boolean isWrapper(Node node) {
        Call call = Call.of(node);
        return switch (node.kind()) {
            case INTERPOLATION, PARENS, ASSIGNMENT, PARAMETERS -> true;
            default -> call != null && (call.calls("esc") || call.calls("QuoteNode"));
        };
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
                || (statement != null && statement.source() == null)
                || passesModule(node, isQuoted)) {
            traits.add(Trait.BRINGS_NAMES);
        }
        boolean opensQuote = kind == Kind.QUOTE || kind == Kind.QUOTE_BLOCK;
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            findLoaders(part, opensQuote || (isQuoted && kind != Kind.INTERPOLATION), traits);
        }
    }
}
