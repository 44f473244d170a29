package dev.julienne.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.expr.internal.TreePrinter;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Rule;
import dev.julienne.scope.ScopeListing;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.UnifiedDiff;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import org.teavm.jso.JSExport;

/** Answers the page's requests, from JSON to JSON. */
public final class Playground {
    private static final RuleSet RULES = loadRules();

    private final Settings settings;
    private final Engine engine;
    private final Input input;
    private final JsonWriter out;

    private Playground(Request request, JsonWriter out) {
        this.settings = request.settings.build();
        this.engine = new Engine(RULES, settings);
        this.input = Input.of(SourceText.of(request.code));
        this.out = out;
    }

    /** TeaVM follows a {@code ServiceLoader} only where it is given a literal class. */
    private static RuleSet loadRules() {
        List<Rule> rules = new ArrayList<>();
        ServiceLoader.load(Rule.class).forEach(rules::add);
        return RuleSet.of(rules);
    }

    @JSExport
    public static String answer(String json) throws IOException {
        Request request = new Request(json);
        StringWriter text = new StringWriter();
        JsonWriter out = new JsonWriter(text).beginObject();
        Playground playground = new Playground(request, out);
        switch (request.task) {
            case "rules" -> RuleCatalogue.write(RULES, playground.settings, out);
            case "lint" -> playground.lint();
            case "fix" -> playground.fix(request.finding);
            case "format" -> playground.format();
            case "tree" -> out.name("text").value(TreePrinter.print(playground.tree()));
            case "scopes" -> playground.scopes();
            default -> throw new IllegalArgumentException("unknown task: " + request.task);
        }
        out.endObject();
        return text.toString();
    }

    private void lint() throws IOException {
        Result result = engine.lint(input);
        int[] offsets = utf16Offsets(input.text().bytes());
        out.name("findings").beginArray();
        for (Diagnostic finding : result.diagnostics()) {
            out.beginObject()
                    .name("rule").value(finding.ruleId())
                    .name("severity").value(lowerCase(finding.severity()))
                    .name("from").value(offsets[finding.start()])
                    .name("to").value(offsets[finding.end()])
                    .name("message").value(finding.message())
                    .name("help").value(finding.help());
            Fix fix = finding.fix();
            if (fix != null) {
                out.name("fix").beginObject().name("title").value(fix.title())
                        .name("grade").value(lowerCase(fix.grade())).endObject();
            }
            out.endObject();
        }
        out.endArray();
        writeFailures(result);
    }

    /** A fix goes through the gate, as it does on the command line. */
    private void fix(int index) throws IOException {
        Diagnostic finding = engine.lint(input).diagnostics().get(index);
        Result result =
                engine.apply(input, finding.ruleId(), Objects.requireNonNull(finding.fix()));
        out.name("text").value(result.text().toString());
        writeFailures(result);
    }

    private void format() throws IOException {
        Result result = engine.format(input);
        byte[] diff = result.changed()
                ? UnifiedDiff.of("code.jl", input.text().bytes(), result.text().bytes())
                : new byte[0];
        out.name("text").value(result.text().toString());
        out.name("diff").value(new String(diff, UTF_8));
        writeFailures(result);
    }

    private void scopes() throws IOException {
        out.name("text").value(ScopeListing.text(Scopes.of(tree(), settings.macros())));
    }

    private FlatTree tree() {
        return FlatTree.parse(input.text(), settings.dialect());
    }

    private void writeFailures(Result result) throws IOException {
        out.name("failures").beginArray();
        for (Failure failure : result.failures()) {
            out.beginObject().name("line").value(input.text().lineOf(failure.offset()))
                    .name("message").value(failure.message())
                    .name("cause").value(Objects.toString(failure.cause(), "")).endObject();
        }
        out.endArray();
    }

    /** For each offset in UTF-8, the offset in a JavaScript string. */
    private static int[] utf16Offsets(byte[] text) {
        int[] offsets = new int[text.length + 1];
        for (int i = 0; i < text.length; i++) {
            boolean continues = (text[i] & 0xC0) == 0x80;
            boolean needsPair = (text[i] & 0xF8) == 0xF0;
            offsets[i + 1] = offsets[i] + (continues ? 0 : needsPair ? 2 : 1);
        }
        return offsets;
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
