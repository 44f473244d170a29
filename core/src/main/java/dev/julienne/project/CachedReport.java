package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Checksum;
import dev.julienne.text.internal.DecodedText;
import dev.julienne.text.internal.Packed;
import dev.julienne.text.internal.UndecodableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@link Task#CHECK} or {@link Task#LINT} says of some content, as bytes for the cache. */
final class CachedReport {
    private static final Severity[] SEVERITIES = Severity.values();
    private static final Grade[] GRADES = Grade.values();

    private CachedReport() {}

    static byte[] encode(Report report, byte[] content) {
        Packed.Writer out =
                new Packed.Writer().checksum(Checksum.of(content)).number(content.length)
                .flag(report.changed).flag(Arrays.equals(report.original.bytes(), content))
                .number(report.problems.size());
        for (Problem problem : report.problems) {
            out.choice(problem.severity()).number(problem.line()).number(problem.column())
                    .text(problem.message());
        }
        out.number(report.diagnostics.size());
        Map<Fix, Integer> fixes = new HashMap<>();
        for (Diagnostic found : report.diagnostics) {
            String help = found.help();
            out.text(found.ruleId()).choice(found.severity()).flag(found.enforced())
                    .number(found.start()).number(found.end()).text(found.message())
                    .flag(help != null).text(help == null ? "" : help);
            write(found.fix(), fixes, out);
        }
        return out.bytes();
    }

    /** Findings may share one fix, and must still do so when they are read. */
    private static void write(@Nullable Fix fix, Map<Fix, Integer> fixes, Packed.Writer out) {
        if (fix == null || fixes.containsKey(fix)) {
            out.number(fixes.getOrDefault(fix, 0));
            return;
        }
        fixes.put(fix, fixes.size() + 1);
        out.number(fixes.size()).choice(fix.grade()).text(fix.title()).number(fix.edits().size());
        for (Edit edit : fix.edits()) {
            out.number(edit.start()).number(edit.end()).text(edit.replacement());
        }
    }

    /** The report, or null if it was made for other content. */
    static @Nullable Report decode(byte[] bytes, Path path, byte[] content)
            throws UndecodableException {
        Packed.Reader in = new Packed.Reader(bytes);
        if (in.checksum() != Checksum.of(content) || in.number() != content.length) {
            return null;
        }
        Report report = new Report(path, content);
        report.cached = true;
        report.changed = in.flag();
        if (!in.flag()) {
            report.source = SourceText.of(DecodedText.of(content).text());
            report.original = report.source;
            report.changedText = report.source;
        }
        for (int left = in.number(); left > 0; left--) {
            report.problems.add(new Problem(
                    in.choice(SEVERITIES), path, in.number(), in.number(), in.text(), null));
        }
        Diagnostic[] diagnostics = new Diagnostic[in.number()];
        List<Fix> fixes = new ArrayList<>();
        for (int i = 0; i < diagnostics.length; i++) {
            diagnostics[i] = readDiagnostic(in, fixes);
        }
        report.diagnostics = List.of(diagnostics);
        return report;
    }

    private static Diagnostic readDiagnostic(Packed.Reader in, List<Fix> fixes) {
        String ruleId = in.text();
        Severity severity = in.choice(SEVERITIES);
        boolean enforced = in.flag();
        Finding finding = Finding.at(in.number(), in.number(), in.text());
        boolean hasHelp = in.flag();
        String help = in.text();
        int fix = in.number();
        if (fix > fixes.size()) {
            fixes.add(readFix(in));
        }
        return new Diagnostic(ruleId, severity, (hasHelp ? finding.withHelp(help) : finding)
                .withFix(fix == 0 ? null : fixes.get(fix - 1)), enforced);
    }

    private static Fix readFix(Packed.Reader in) {
        Grade grade = in.choice(GRADES);
        String title = in.text();
        Edit[] edits = new Edit[in.number()];
        for (int i = 0; i < edits.length; i++) {
            edits[i] = new Edit(in.number(), in.number(), in.text());
        }
        return Fix.of(grade, title, edits);
    }
}
