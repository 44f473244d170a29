package dev.julienne.engine.internal.lint;

import dev.julienne.engine.Failure;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.gate.Gate;
import dev.julienne.engine.internal.gate.PageGate;
import dev.julienne.engine.internal.gate.Refusal;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The fixes that are applied together: those that do not overlap, and all of one grade, so that
 * none can hide behind a laxer one. The highest grade goes first, as it may undo a layout.
 */
public final class FixRound {
    /** How many rounds of fixes a text gets. Honest rules need three or four. */
    public static final int MOST_ROUNDS = 25;

    private final Draft draft;
    private final List<Found> owners = new ArrayList<>();
    private final List<Fix> fixes = new ArrayList<>();
    private Grade grade = Grade.LAYOUT;
    private int findings;

    public FixRound(Draft draft, List<Found> found) {
        this.draft = draft;
        for (Found each : found) {
            Fix fix = each.finding().fix();
            if (fix != null && each.isMendable() && !grade.allows(fix.grade())) {
                grade = fix.grade();
            }
        }
        BitSet claimed = new BitSet();
        IdentityHashMap<Fix, Boolean> taken = new IdentityHashMap<>();
        for (Found each : found) {
            Fix fix = each.finding().fix();
            if (fix == null || !each.isMendable() || fix.grade() != grade) {
                continue;
            }
            Boolean isTaken = taken.get(fix);
            if (isTaken == null) {
                isTaken = take(each, fix, claimed);
                taken.put(fix, isTaken);
            }
            findings += isTaken ? 1 : 0;
        }
    }

    public boolean isEmpty() {
        return fixes.isEmpty();
    }

    /** How many findings the round mends. */
    public int findings() {
        return findings;
    }

    /** The draft with the fixes applied, once the gate has let it through. */
    public Draft apply() {
        Draft fixed = withFirst(fixes.size());
        Gate.Violation violation = violation(fixed);
        if (violation == null) {
            return fixed;
        }
        // The culprit is the last of the shortest run of fixes that fails.
        int passing = 0;
        int failing = fixes.size();
        while (failing - passing > 1) {
            int middle = (passing + failing) >>> 1;
            Gate.Violation found = violation(withFirst(middle));
            if (found == null) {
                passing = middle;
            } else {
                failing = middle;
                violation = found;
            }
        }
        throw refusal(owners.get(failing - 1), violation.reason());
    }

    public Refusal unsettled() {
        Found owner = owners.get(0);
        return new Refusal(Failure.Reason.REFUSED, draft.text, owner.finding().start(),
                "the fixes of `" + owner.ruleId() + "` did not settle in " + MOST_ROUNDS
                        + " rounds", owner.ruleId());
    }

    /** Edits that merely touch clash too, since both may insert there. */
    private boolean take(Found owner, Fix fix, BitSet claimed) {
        for (Edit edit : fix.edits()) {
            if (!isBoundary(draft.text, edit.start()) || !isBoundary(draft.text, edit.end())) {
                throw refusal(owner, "it lies outside the text or splits a character");
            }
            if (!claimed.get(edit.start(), edit.end() + 1).isEmpty()) {
                return false;
            }
        }
        for (Edit edit : fix.edits()) {
            claimed.set(edit.start(), edit.end() + 1);
        }
        owners.add(owner);
        fixes.add(fix);
        return true;
    }

    private static boolean isBoundary(SourceText text, int offset) {
        return offset <= text.length() && (text.byteAt(offset) & 0xC0) != 0x80;
    }

    private Draft withFirst(int count) {
        List<Edit> edits = new ArrayList<>();
        for (Fix fix : fixes.subList(0, count)) {
            edits.addAll(fix.edits());
        }
        Collections.sort(edits);
        return draft.edited(edits);
    }

    private Gate.@Nullable Violation violation(Draft fixed) {
        return draft.page != null && fixed.page != null
                ? PageGate.check(grade, draft.page, fixed.page)
                : Gate.of(grade).check(draft, fixed);
    }

    private Refusal refusal(Found owner, String reason) {
        return new Refusal(Failure.Reason.REFUSED, draft.text, owner.finding().start(),
                "the " + grade.name().toLowerCase(Locale.ROOT) + " fix of `" + owner.ruleId()
                        + "` was refused because " + reason, owner.ruleId());
    }
}
