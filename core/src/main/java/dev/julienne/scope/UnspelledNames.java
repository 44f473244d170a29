package dev.julienne.scope;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Trait;
import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes the names that a macro's expansion may use or define, though its call shows none. */
final class UnspelledNames {
    private final Recorder out;

    UnspelledNames(Recorder out) {
        this.out = out;
    }

    void note(Node call, @Nullable Macro macro) {
        if (macro == null || macro.mayUseAnyName()) {
            out.mayReadAnything();
        } else {
            mention(call, macro.usedNames());
        }
        if (macro != null && macro.has(Trait.STANDS_FOR_NAME)) {
            standsFor(call, macro.definedNames().get(0));
        } else if (macro != null && !macro.mayDefineAnyName()) {
            mention(call, macro.definedNames());
        } else if (Nodes.is(call.parent(), Kind.BLOCK)
                && !MacroWalker.wrapsFunction(call.lastPart())) {
            out.mayDeclareAnything(FlatTree.idOf(call));
        }
    }

    /** Only a name that the file has somewhere can matter. */
    private void mention(Node call, List<String> patterns) {
        for (int i = 0; i < patterns.size() && !out.isInGlobalScope(); i++) {
            String pattern = patterns.get(i);
            if (NamePatterns.isLiteral(pattern)) {
                out.mayReach(out.symbols.find(pattern), call);
                continue;
            }
            for (int symbol = 0; symbol < out.symbols.size(); symbol++) {
                if (NamePatterns.matches(pattern, out.symbols.name(symbol))) {
                    out.mayReach(symbol, call);
                }
            }
        }
    }

    /** {@code (@main)(args) = ...} defines {@code main}, and so may a bare {@code @main}. */
    private void standsFor(Node call, String name) {
        int outer = out.place;
        out.addDoubt(Doubt.INSIDE_MACRO, call);
        out.add(out.symbols.named(name), FlatTree.idOf(call), Role.DEFINE, Binding.Sort.GLOBAL);
        out.place = outer;
    }
}
