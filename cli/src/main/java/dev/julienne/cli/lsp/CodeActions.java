package dev.julienne.cli.lsp;

import dev.julienne.engine.Diagnostic;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The answer to one request for code actions. Each has passed the gate before it is offered. */
final class CodeActions {
    /** Each action costs a parse, and editors ask whenever the selection moves. */
    private static final int MOST_FINDINGS = 30;

    private final Analysis analysis;
    private final Document document;
    private final Abilities client;
    private final List<CodeAction> actions = new ArrayList<>();

    CodeActions(Analysis analysis, Abilities client) {
        this.analysis = analysis;
        this.document = analysis.document;
        this.client = client;
    }

    /** The actions for the findings on a selection's lines, of the given kinds or of all. */
    List<CodeAction> within(Range selection, List<String> kinds) {
        // The gate needs a valid text to compare with.
        if (analysis.hasSyntaxErrors()) {
            return actions;
        }
        if (isWanted(CodeActionKind.QuickFix, kinds)) {
            List<Diagnostic> findings = analysis.findings().stream()
                    .filter(finding -> touches(finding, selection)).limit(MOST_FINDINGS).toList();
            offerFixes(findings);
            offerSuppressions(findings);
        }
        if (isWanted(CodeActionKind.SourceFixAll, kinds)
                && analysis.findings().stream().anyMatch(CodeActions::hasSafeFix)) {
            offerAllFixes();
        }
        return actions;
    }

    private static boolean isWanted(String kind, List<String> kinds) {
        return kinds.isEmpty() || kinds.stream().anyMatch(
                wanted -> wanted.isEmpty() || (kind + ".").startsWith(wanted + "."));
    }

    private static boolean hasSafeFix(Diagnostic finding) {
        Fix fix = finding.fix();
        return fix != null && fix.grade() != Grade.UNSAFE;
    }

    private boolean touches(Diagnostic finding, Range selection) {
        Range range = document.text().rangeOfOffsets(finding.start(), finding.end());
        return range.getStart().getLine() <= EditorText.lastLineOf(selection)
                && EditorText.lastLineOf(range) >= selection.getStart().getLine();
    }

    private void offerFixes(List<Diagnostic> findings) {
        Set<Fix> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Diagnostic finding : findings) {
            Fix fix = finding.fix();
            if (fix != null && seen.add(fix)) {
                boolean isSafe = hasSafeFix(finding);
                offerQuickFix(fix.title() + (isSafe ? "" : " (may change the meaning)"), isSafe,
                        analysis.withFix(finding.ruleId(), fix),
                        findings.stream().filter(other -> other.fix() == fix).toList());
            }
        }
    }

    private void offerSuppressions(List<Diagnostic> findings) {
        Set<Suppressor.Offer> seen = new HashSet<>();
        Suppressor suppressor = new Suppressor(analysis);
        for (Diagnostic finding : findings) {
            Suppressor.Offer offer = suppressor.offerFor(finding);
            if (offer != null && seen.add(offer)) {
                offerQuickFix(offer.title(), false, offer.text(), List.of(finding));
            }
        }
    }

    private void offerQuickFix(
            String title, boolean isPreferred, @Nullable SourceText text, List<Diagnostic> mended) {
        if (text == null) {
            return;
        }
        try {
            CodeAction action = action(title, CodeActionKind.QuickFix, analysis.editsTo(text));
            action.setDiagnostics(mended.stream().map(analysis::describe).toList());
            action.setIsPreferred(client.takesPreferredActions ? isPreferred : null);
            actions.add(action);
        } catch (RequestFailure e) {
            // An edit that is not safe to make is not offered; the others still are.
        }
    }

    private void offerAllFixes() {
        try {
            List<TextEdit> edits = analysis.fixAll();
            if (!edits.isEmpty()) {
                actions.add(action("Apply all safe fixes", CodeActionKind.SourceFixAll, edits));
            }
        } catch (RequestFailure e) {
            // As for a single fix. `julienne lint --fix` names the cause.
        }
    }

    private CodeAction action(String title, String kind, List<TextEdit> edits) {
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        if (client.takesVersionedEdits) {
            // With a version, the editor refuses the edits if the user has typed meanwhile.
            TextDocumentEdit edit = new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(document.uri(), document.version()),
                    edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
            action.setEdit(new WorkspaceEdit(List.of(Either.forLeft(edit))));
        } else {
            action.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
        }
        return action;
    }
}
