package dev.julienne.rules.names;

import dev.julienne.outline.Guard;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.MacrosBefore;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import org.jspecify.annotations.Nullable;

/** A global that nothing is seen to define, and the finding for each place that reads it. */
final class MissingName {
    private final String name;
    private final @Nullable Reason doubt;
    private final RuleContext context;
    private final NameHints hints;
    private final Evidence evidence;

    MissingName(Binding global, Meaning meaning, RuleContext context) {
        this.context = context;
        name = global.name();
        doubt = meaning.reason();
        hints = new NameHints(global, context);
        evidence = new Evidence(global, doubt, hints, context);
    }

    /** False if no reference to it can get a finding. */
    boolean mayBeReported() {
        return evidence.mayOutweighDoubt();
    }

    /** Whether the file has a local of that name, which makes a slip likelier than unseen code. */
    boolean isLocalElsewhere() {
        return !hints.locals().isEmpty();
    }

    /** An error if nothing could supply the name, a guess if evidence outweighs the doubt. */
    @Nullable
    Finding at(Reference reference) {
        if (!Guards.isMeantToRun(reference, context)) {
            return null;
        }
        boolean isNearMacro = reference.doubt() != Doubt.NONE;
        boolean isProved = doubt == null && !isNearMacro;
        String hint = isProved ? null : evidence.against(reference);
        if (!isProved && hint == null && (isNearMacro || !evidence.isDoubtRemote())) {
            return null;
        }
        Node macro = evidence.isFunction() ? null : MacrosBefore.of(reference, context);
        Guard guard = context.pkg().guardOf(reference.node());
        if ((macro != null && MacrosBefore.hasPattern(macro, name))
                || !Guards.isForKnownJulia(guard)) {
            return null;
        } else if (guard.probes() || Guards.mayBeProvoked(guard, context)) {
            String slip = evidence.slip(reference);
            return slip == null ? null
                    : finding(reference, "the code around it sees to that", slip).asGuess();
        }
        String excuse = macro != null ? definedBy(macro)
                : Guards.excuse(reference.start(), guard, context);
        String unless = isProved ? excuse : unless(reference);
        Finding finding =
                hint == null ? withBestHint(reference, unless) : finding(reference, unless, hint);
        boolean isSure = isProved || (hint != null && evidence.isConclusive(reference));
        if (isSure && excuse == null) {
            return finding;
        }
        return guard.conditions().contains("false") ? null : finding.asGuess();
    }

    private String unless(Reference reference) {
        return doubt != null && (!doubt.isRemote() || reference.doubt() == Doubt.NONE)
                ? doubt.describe() : definedBy(reference.macro());
    }

    private static String definedBy(@Nullable Node call) {
        MacroCall macro = MacroCall.of(call);
        return (macro == null ? "a macro" : "`" + macro.name() + "`") + " defines it";
    }

    private Finding withBestHint(Reference reference, @Nullable String unless) {
        String hint = name.equals("new") ? NameHints.NEW : hints.inDefault(reference);
        hint = hint != null ? hint : hints.outOfScope(reference);
        hint = hint != null ? hint : hints.notImported();
        hint = hint != null ? hint : FormerNames.hint(name);
        NearName near = hint == null ? hints.nearName(reference, false) : null;
        Finding finding = finding(reference, unless, near == null ? hint : near.question());
        return near == null || unless != null ? finding
                : finding.withFix(near.fix(name, finding, context));
    }

    private Finding finding(Reference reference, @Nullable String unless, @Nullable String hint) {
        return Finding.at(reference.start(), reference.end(),
                "`" + name + "` is not defined" + (unless == null ? "" : ", unless " + unless)
                        + (hint == null ? "" : "; " + hint));
    }
}
