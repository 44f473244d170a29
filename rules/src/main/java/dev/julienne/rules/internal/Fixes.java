package dev.julienne.rules.internal;

import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes fixes that change what the code means. */
public final class Fixes {
    private Fixes() {}

    /**
     * An unsafe fix, or null if the bytes from {@code start} to {@code end}, which hold the edits
     * and whole statements, would no longer parse.
     */
    public static @Nullable Fix unsafeIfItParses(
            RuleContext context, int start, int end, String title, Edit... edits) {
        boolean parses = parseEdited(context, start, end, List.of(edits)).errors().isEmpty();
        return parses ? Fix.of(Grade.UNSAFE, title, edits) : null;
    }

    /** Parses the bytes from {@code start} to {@code end} alone, with the edits made in them. */
    public static SyntaxTree parseEdited(
            RuleContext context, int start, int end, List<Edit> edits) {
        List<Edit> shifted = new ArrayList<>();
        for (Edit edit : edits) {
            shifted.add(new Edit(edit.start() - start, edit.end() - start, edit.replacement()));
        }
        SourceText edited = Edit.apply(SourceText.of(context.source().slice(start, end)), shifted);
        return SyntaxTree.parse(edited, context.tree().dialect());
    }
}
