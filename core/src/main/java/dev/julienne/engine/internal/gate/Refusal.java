package dev.julienne.engine.internal.gate;

import dev.julienne.docs.Markdown;
import dev.julienne.engine.Failure;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.LineDiff;
import org.jspecify.annotations.Nullable;

/** Ends a run and leaves the text as it was. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Failure.Reason reason;
    private final transient SourceText text;
    private final int offset;
    private final String story;
    private final @Nullable String ruleId;

    /** A refusal at {@code offset} in {@code text}, which may be a later draft than the input. */
    public Refusal(Failure.Reason reason, SourceText text, int offset, String story,
            @Nullable String id) {
        super(story, null, false, false);
        this.reason = reason;
        this.text = text;
        this.offset = offset;
        this.story = story;
        this.ruleId = id;
    }

    /** The gate's refusal of a change that is Julienne's own. */
    public static Refusal ofStep(String step, SourceText text, Gate.Violation violation) {
        return new Refusal(Failure.Reason.REFUSED, text, violation.offset(),
                step + " was refused because " + violation.reason()
                        + " (a fault in Julienne: please report it, and meanwhile put"
                        + " `# julienne: off` and `# julienne: on` around this place)",
                null);
    }

    public static Refusal ofNesting(SourceText text, int offset,
            Markdown.NestingException tooDeep) {
        String story = String.valueOf(tooDeep.getMessage());
        return new Refusal(Failure.Reason.LIMIT, text, offset, story, null);
    }

    public Failure asFailure(SourceText original) {
        return new Failure(reason, offsetIn(original), story + "; the file is left as it was",
                ruleId, null);
    }

    private int offsetIn(SourceText original) {
        int shift = 0;
        for (LineDiff.Change change : LineDiff.between(original.bytes(), text.bytes())) {
            if (offset < change.newStart()) {
                break;
            }
            if (offset < change.newEnd()) {
                int line = change.oldLine() + text.lineOf(offset) - change.newLine();
                line = Math.max(change.oldLine() + 1, Math.min(line, change.oldEndLine()));
                return original.lineStart(Math.min(line, original.lineCount()));
            }
            shift = change.oldEnd() - change.newEnd();
        }
        return offset + shift;
    }
}
