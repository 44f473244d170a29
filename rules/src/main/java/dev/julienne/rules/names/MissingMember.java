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
    /** An error if nothing is in doubt, a guess if the name is a slip, and otherwise null. */
    @Nullable
    Finding finding(String message, RuleContext context) {
        Reason doubt = meaning.reason();
        NearName near = NearName.of(name, List.of(owner.namesLike(name)));
        boolean isSlip = near != null && near.likeness() == NearName.Likeness.SLIP;
        boolean isRemote = meaning.answer().isRemoteDoubt()
                && !context.pkg().knowledge().hasUnseenSource(owner);
        if (doubt != null && !isRemote && !isSlip) {
            return null;
        }
        Finding finding = Finding.at(place.start(), place.end(),
                message + (doubt == null ? "" : ", unless " + doubt.describe())
                        + (near == null ? "" : "; " + near.question()));
        if (doubt != null) {
            return finding.asGuess();
        }
        return near == null ? finding : finding.withFix(near.fix(name, finding, context));
    }
}
