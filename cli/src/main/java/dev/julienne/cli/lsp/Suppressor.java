package dev.julienne.cli.lsp;

import dev.julienne.docs.Docstring;
import dev.julienne.engine.Diagnostic;
import dev.julienne.macro.Macros;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a place for the comment that suppresses a finding. The line above will not always do: it
 * may lie in a string, or part a docstring from its function. So each place is tried, and counts
 * only if the gate passes it and the finding is gone.
 */
final class Suppressor {
    private final Analysis analysis;
    private final SourceText source;

    /** The text with the comment in it. */
    record Offer(String title, SourceText text) {}

    Suppressor(Analysis analysis) {
        this.analysis = analysis;
        source = analysis.document.text().source();
    }

    @Nullable Offer offerFor(Diagnostic finding) {
        String rule = finding.ruleId();
        for (Fix candidate : candidatesFor(rule, source.lineOf(finding.start()))) {
            SourceText text = analysis.withFix(rule, candidate);
            if (text != null
                    && count(rule, analysis.findingsIn(text)) < count(rule, analysis.findings())) {
                return new Offer(candidate.title(), text);
            }
        }
        return null;
    }

    private List<Fix> candidatesFor(String rule, int line) {
        String comment = "# julienne: ignore[" + rule + "]";
        String title = "Suppress " + rule;
        if (analysis.document.input().isPage()) {
            // Outside an `@meta` block, the comment would be a header.
            String block = "\n```@meta\n# julienne: ignore-file[" + rule + "]\n```\n";
            String added = source.byteAt(source.length() - 1) == '\n' ? block : "\n" + block;
            return List.of(Fix.of(Grade.WORDING, title + " on this page",
                    Edit.insert(source.length(), added.replace("\n", source.lineEnding()))));
        }
        // A shebang must stay first, and as it is.
        int firstFreeLine = source.byteAt(0) == '#' && source.byteAt(1) == '!' ? 2 : 1;
        List<Fix> candidates = new ArrayList<>();
        Docstring docstring = docstringOn(line);
        if (docstring != null) {
            candidates.add(Fix.of(Grade.WORDING, title + " in this docstring",
                    above(source.lineOf(docstring.start()), comment)));
        } else if (line >= firstFreeLine) {
            candidates.add(Fix.of(Grade.WORDING, title + " on this line", above(line, comment)));
            candidates.add(Fix.of(Grade.WORDING, title + " on this line",
                    Edit.insert(source.lineEnd(line), " " + comment)));
        }
        if (firstFreeLine <= source.lineCount()) {
            candidates.add(Fix.of(Grade.WORDING, title + " in this file",
                    above(firstFreeLine, "# julienne: ignore-file[" + rule + "]")));
        }
        return candidates;
    }

    private @Nullable Docstring docstringOn(int line) {
        for (Docstring docstring : Docstring.findAll(analysis.tree(), Macros.STANDARD)) {
            if (source.lineOf(docstring.end()) >= line) {
                return source.lineOf(docstring.start()) <= line ? docstring : null;
            }
        }
        return null;
    }

    private Edit above(int line, String comment) {
        int start = source.lineStart(line);
        int code = start;
        while (source.byteAt(code) == ' ' || source.byteAt(code) == '\t') {
            code++;
        }
        return Edit.insert(start, source.slice(start, code) + comment + source.lineEnding());
    }

    private static long count(String rule, List<Diagnostic> findings) {
        return findings.stream().filter(finding -> finding.ruleId().equals(rule)).count();
    }
}
