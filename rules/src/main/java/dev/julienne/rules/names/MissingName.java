package dev.julienne.rules.names;

import dev.julienne.outline.Guard;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import org.jspecify.annotations.Nullable;

/** A global that nothing is seen to define, and the finding for each place that reads it. */
final class MissingName {
    private final String name;
    private final Meaning meaning;
    private final RuleContext context;
    private final NameHints hints;
    private final Evidence evidence;

    MissingName(Binding global, Meaning meaning, RuleContext context) {
        this.meaning = meaning;
        this.context = context;
        name = global.name();
        hints = new NameHints(global, context);
        evidence = new Evidence(global, meaning.reason(), hints, context);
    }

    /** An error if nothing could supply the name, a guess if evidence outweighs the doubt. */
    @Nullable
    Finding at(Reference reference) {
        Finding finding = Guards.isMeantToRun(reference, context) ? unguarded(reference) : null;
        if (finding == null) {
            return null;
        }
        Node macro = evidence.isFunction() ? null : MacrosBefore.of(reference, context);
        if (macro != null && MacrosBefore.hasPattern(macro, name)) {
            return null;
        }
        Guard guard = context.pkg().guardOf(reference.node());
        if (Guards.letsNamesBeJudged(guard) && !Guards.mayBeProvoked(guard, context)) {
            boolean isGuess = macro != null || guard.isUnderMacro()
                    || Guards.mayBeFixture(reference.start(), context)
                    || Guards.mayBeForOtherJulia(reference.node(), guard, context);
            return isGuess ? finding.asGuess() : finding;
        }
        String slip = Guards.isForKnownJulia(guard) ? evidence.slip(reference) : null;
        return slip == null ? null
                : finding(reference, ", unless the code around it sees to that", slip)
                        .asGuess();
    }

    private @Nullable Finding unguarded(Reference reference) {
        Reason doubt = meaning.reason();
        boolean isNearMacro = reference.doubt() != Doubt.NONE;
        if (!isNearMacro && doubt == null) {
            return withBestHint(reference, "");
        }
        String hint = evidence.against(reference);
        if (hint != null) {
            Finding finding = finding(reference, unless(reference), hint);
            return evidence.isConclusive(reference) ? finding : finding.asGuess();
        }
        return !isNearMacro && evidence.isDoubtRemote()
                ? withBestHint(reference, unless(reference)).asGuess() : null;
    }

    private String unless(Reference reference) {
        Reason doubt = meaning.reason();
        if (doubt != null && (!doubt.isRemote() || reference.doubt() == Doubt.NONE)) {
            return ", unless " + doubt.describe();
        }
        MacroCall macro = MacroCall.of(reference.macro());
        return ", unless " + (macro == null ? "a macro" : "`" + macro.name() + "`") + " defines it";
    }

    private Finding withBestHint(Reference reference, String unless) {
        String hint = name.equals("new") ? NameHints.NEW : hints.inDefault(reference);
        hint = hint != null ? hint : hints.outOfScope(reference);
        hint = hint != null ? hint : hints.notImported();
        NearName near = hint == null ? hints.nearName(reference, false) : null;
        Finding finding = finding(reference, unless, near == null ? hint : near.question());
        return near == null || !unless.isEmpty() ? finding
                : finding.withFix(near.fix(name, finding, context));
    }

    private Finding finding(Reference reference, String unless, @Nullable String hint) {
        return Finding.at(reference.start(), reference.end(),
                "`" + name + "` is not defined" + unless + (hint == null ? "" : "; " + hint));
    }
}
