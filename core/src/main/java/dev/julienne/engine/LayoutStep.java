package dev.julienne.engine;

import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.DraftLayout;
import dev.julienne.engine.internal.embedded.CodeBlocks;
import dev.julienne.engine.internal.embedded.DocstringCode;
import dev.julienne.engine.internal.gate.Gate;
import dev.julienne.engine.internal.gate.Refusal;
import dev.julienne.layout.internal.CodeLayout;
import dev.julienne.layout.internal.LayoutOptions;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.Edit;
import dev.julienne.text.internal.LineEndings;
import java.util.Arrays;
import java.util.List;

/** What formatting does before the rules' fixes: line endings, code, and code in docstrings. */
final class LayoutStep {
    private final Settings settings;
    private final Dialect dialect;

    LayoutStep(Settings settings, Dialect dialect) {
        this.settings = settings;
        this.dialect = dialect;
    }

    /** Takes no parse and no gate. */
    boolean wouldChange(Draft draft) {
        byte[] bytes = draft.text.bytes();
        LayoutOptions options = DraftLayout.options(settings, draft.text, settings.lineLength());
        if (!Arrays.equals(bytes, withLineEndings(bytes))
                || (touchesCode() && CodeLayout.changes(draft.tree, options))) {
            return true;
        }
        return settings.docstringCode()
                && !DocstringCode.edits(draft, new CodeBlocks(settings, dialect)).isEmpty();
    }

    /** The draft itself if nothing changes; else a new one that has passed the gate. */
    Draft apply(Draft original) {
        Draft draft = original;
        if (draft.selection.isAll()) {
            byte[] ended = withLineEndings(draft.text.bytes());
            if (!Arrays.equals(ended, draft.text.bytes())) {
                draft = gated("changing the line endings", Gate.of(Grade.LAYOUT), draft,
                        draft.replaced(ended));
            }
        }
        if (touchesCode()) {
            Draft laidOut = DraftLayout.laidOut(draft, settings, settings.lineLength());
            if (!laidOut.text.equals(draft.text)) {
                draft = gated("the code layout", Gate.ofCodeLayout(settings), draft, laidOut);
            }
        }
        if (settings.docstringCode()) {
            CodeBlocks blocks = new CodeBlocks(settings, dialect);
            List<Edit> edits = DocstringCode.edits(draft, blocks);
            if (!edits.isEmpty()) {
                Gate gate = Gate.ofLayout(DocstringCode.comparison(blocks));
                draft = gated("the layout of code in docstrings", gate, draft, draft.edited(edits));
            }
        }
        return draft;
    }

    private boolean touchesCode() {
        return settings.codeLayout() || settings.wrap() || settings.explicitReturn();
    }

    private byte[] withLineEndings(byte[] bytes) {
        if (settings.lineEnding() == LineEnding.AUTO) {
            return bytes;
        }
        return settings.lineEnding() == LineEnding.LF
                ? LineEndings.toLf(bytes) : LineEndings.toCrlf(bytes);
    }

    private static Draft gated(String step, Gate gate, Draft before, Draft after) {
        Gate.Violation violation = gate.check(before, after);
        if (violation != null) {
            throw Refusal.ofStep(step, before.text, violation);
        }
        return after;
    }
}
