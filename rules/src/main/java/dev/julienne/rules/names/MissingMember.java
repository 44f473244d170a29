package dev.julienne.rules.names;

import dev.julienne.outline.Place;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.Reason;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name that is taken from a module, or exported by it, and that the module seems to lack. */
record MissingMember(JuliaModule owner, String name, Meaning meaning, Place place) {
    /**
     * An error if nothing is in doubt, a guess if the doubt is remote or the name is a slip, and
     * otherwise null.
     *
     * @param excuse why even a missing name may be no fault here; null if it is one
     */
    @Nullable
    Finding finding(String message, @Nullable String excuse, RuleContext context) {
        Reason doubt = meaning.reason();
        NearName near = NearName.of(name, List.of(owner.namesLike(name)));
        boolean isSlip = near != null && near.likeness() == NearName.Likeness.SLIP;
        boolean isRemote = meaning.answer().isRemoteDoubt()
                && !context.pkg().knowledge().hasUnseenSource(owner);
        if (doubt != null && !isRemote && !isSlip) {
            return null;
        }
        String unless = doubt == null ? excuse : doubt.describe();
        Finding finding = Finding.at(place.start(), place.end(),
                message + (unless == null ? "" : ", unless " + unless)
                        + (near == null ? "" : "; " + near.question()));
        if (unless != null) {
            return finding.asGuess();
        }
        return near == null ? finding : finding.withFix(near.fix(name, finding, context));
    }
}
