package dev.julienne.rules.testing;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one rule on samples in which the expected findings are marked, and throws {@link
 * AssertionError} on any surprise. Immutable.
 *
 * <p>A line that starts with {@code #^} expects one finding on the line above it, whose message
 * holds the rest of that line. These lines are taken out before the rule runs, so they may stand
 * anywhere, also within a docstring. {@code #^:9-24} also expects the finding to cover just the
 * characters 9 to 24 of that line, and {@code #^:9} to start at the ninth.
 *
 * <p>A sample that starts with a line {@code # file: PATH} is several files, such as a package,
 * each after such a line. All that end in {@code .jl} or {@code .md} are checked.
 *
 * <pre>{@code
 * RuleTester.of(new NothingComparison()).checkFix("""
 *         found = index != nothing
 *         #^:15-16 compared with `!=`
 *         """, "found = index !== nothing\n");
 * }</pre>
 */
public final class RuleTester {
    private final Rule rule;
    private final Settings settings;
    private final @Nullable Path path;
    private final @Nullable FileStore store;

    private RuleTester(Rule rule, Settings settings, @Nullable Path path) {
        this(rule, settings, path, null);
    }

    private RuleTester(
            Rule rule, Settings settings, @Nullable Path path, @Nullable FileStore store) {
        this.store = store;
        this.rule = rule;
        this.settings = settings;
        this.path = path;
    }

    public static RuleTester of(Rule rule) {
        return new RuleTester(rule, Settings.defaults(), null);
    }

    /** Uses these settings, but for their choice of rules. */
    public RuleTester withSettings(Settings newSettings) {
        return new RuleTester(rule, newSettings, path);
    }

    /** Lets the rule take the sample for this file, which need not exist. */
    public RuleTester withPath(Path file) {
        return new RuleTester(rule, settings, file);
    }

    /**
     * Checks that the sample is valid Julia, that the findings are exactly those marked, and that
     * any fixes pass the gate and leave nothing more to fix: with LF, and again with CRLF.
     *
     * @return the sample without its marks, after all fixes of any grade
     */
    public String check(String marked) {
        if (SampleFiles.areIn(marked)) {
            StringBuilder all = new StringBuilder();
            SampleFiles files = SampleFiles.parse(marked);
            files.texts().forEach((name, text) -> all.append(SampleFiles.heading(name))
                    .append(isChecked(name) ? forFile(name, files).check(text) : text));
            return all.toString();
        }
        Sample sample = Sample.parse(marked);
        String fixed = run(sample.source(), sample.expectations());
        if (sample.source().contains("\n")) {
            expectSame("the fixed text with CRLF line ends", fixed.replace("\n", "\r\n"),
                    run(sample.source().replace("\n", "\r\n"), sample.expectations()));
        }
        return fixed;
    }

    /** Does as {@link #check}, and compares the fixed text with the expected one. */
    public void checkFix(String marked, String expected) {
        expectSame("the fixed text", expected.replace("\r\n", "\n"), check(marked));
    }

    /** Checks that the rule flags the bad example of its documentation, and not the good one. */
    public void checkExamples() {
        Documentation documentation = rule.documentation();
        if (!findsAny(documentation.bad())) {
            throw failure("its bad example has no finding");
        }
        check(documentation.good());
    }

    private boolean findsAny(String source) {
        if (!SampleFiles.areIn(source)) {
            fix(source);
            return !lint(source).isEmpty();
        }
        SampleFiles files = SampleFiles.parse(source);
        return files.texts().entrySet().stream().anyMatch(file -> isChecked(file.getKey())
                && forFile(file.getKey(), files).findsAny(file.getValue()));
    }

    private static boolean isChecked(String name) {
        return name.endsWith(".jl") || name.endsWith(".md");
    }

    private RuleTester forFile(String name, SampleFiles files) {
        return new RuleTester(rule, settings, SampleFiles.pathOf(name), files.store());
    }

    private String run(String source, List<Sample.Expectation> expected) {
        SourceText text = SourceText.of(source);
        List<Diagnostic> found = lint(source);
        boolean same = found.size() == expected.size();
        StringBuilder report = new StringBuilder("expected");
        for (Sample.Expectation expectation : expected) {
            report.append(
                    describe(text, expectation.line(), expectation.span(), expectation.fragment()));
        }
        report.append(expected.isEmpty() ? " no finding" : "").append("\nbut found");
        for (int i = 0; i < found.size(); i++) {
            int line = text.lineOf(found.get(i).start());
            String span = Sample.spanOf(text, found.get(i).start(), found.get(i).end());
            String message = found.get(i).message();
            same = same && expected.get(i).isMetBy(line, span, message);
            report.append(describe(text, line, span, message));
        }
        if (!same) {
            throw failure(report + (found.isEmpty() ? " none" : ""));
        }
        return fix(source);
    }

    private static String describe(SourceText text, int line, String span, String message) {
        String code = line < 1 ? "" : text.slice(text.lineStart(line), text.lineEnd(line));
        return "\n  line " + line + span + ": " + message + "\n    | " + code;
    }

    private List<Diagnostic> lint(String source) {
        Result result = succeeded(engine().lint(input(source)));
        for (Diagnostic diagnostic : result.diagnostics()) {
            if (diagnostic.ruleId().equals(Diagnostic.SYNTAX_ERROR)) {
                throw failure("the sample is not valid Julia" + describe(result.text(),
                        result.text().lineOf(diagnostic.start()), "", diagnostic.message()));
            }
        }
        return result.diagnostics();
    }

    private String fix(String source) {
        String fixed = succeeded(engine().fix(input(source), Grade.UNSAFE)).text().toString();
        expectSame("the text after a second round of fixes", fixed,
                succeeded(engine().fix(input(fixed), Grade.UNSAFE)).text().toString());
        return fixed;
    }

    private Result succeeded(Result result) {
        if (result.failures().isEmpty()) {
            return result;
        }
        Failure first = result.failures().get(0);
        throw new AssertionError(rule.id() + ": " + first.message(), first.cause());
    }

    private Engine engine() {
        List<String> only = List.of(rule.id());
        return new Engine(RuleSet.of(rule),
                settings.toBuilder().select(only).ignore(List.of()).build());
    }

    private Input input(String source) {
        return Input.of(SourceText.of(source)).withPath(path).withStore(store);
    }

    private void expectSame(String what, String expected, String actual) {
        if (!expected.equals(actual)) {
            throw failure(what + " should be\n" + expected.replace("\r", "\\r") + "\nbut is\n"
                    + actual.replace("\r", "\\r"));
        }
    }

    private AssertionError failure(String message) {
        return new AssertionError(
                rule.id() + (store == null ? "" : " in " + path) + ": " + message);
    }
}
