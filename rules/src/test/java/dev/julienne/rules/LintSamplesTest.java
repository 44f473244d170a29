package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Rule;
import dev.julienne.rules.testing.RuleTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each {@code testdata/lint/RULE/NAME.jl}. {@code NAME.fixed.jl} holds the text after the
 * rule's fixes; where there is none, the rule must change nothing.
 */
class LintSamplesTest {
    private static final Path SAMPLES = Path.of("..", "testdata", "lint");
    private static final RuleSet RULES = RuleSet.load();

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLES, 2)) {
            return files.filter(file -> file.toString().matches(".*(?<!\\.fixed)\\.jl"))
                    .sorted().toList();
        }
    }

    static List<String> ids() {
        return RULES.rules().stream().map(Rule::id).toList();
    }

    private static RuleTester tester(String id, Path file) {
        Settings settings =
                Settings.builder().lineContinuation(id.equals("line-continuation")).build();
        return RuleTester.of(RULES.rule(id)).withSettings(settings).withPath(file);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void findsWhatIsMarkedAndFixesIt(Path sample) throws IOException {
        String marked = Files.readString(sample);
        Path fixed = Path.of(sample.toString().replaceAll("\\.jl$", ".fixed.jl"));
        String expected = Files.exists(fixed)
                ? Files.readString(fixed) : marked.replaceAll("(?m)^ *#\\^.*\n", "");
        tester(sample.getParent().getFileName().toString(), sample).checkFix(marked, expected);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void flagsItsBadExampleOnly(String id) {
        tester(id, SAMPLES.resolve("example.jl")).checkExamples();
    }

    @Test
    void everyRuleClassIsListedAsAService() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            int rules = 0;
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                rules += Files.readString(file).contains("Documentation documentation()") ? 1 : 0;
            }
            assertEquals(rules, RULES.rules().size());
        }
    }

    @Test
    void optionsTurnOffMattersOfTaste() {
        String source = """
                \"""
                # Arguments
                * `x`: a number.

                # Example
                \"""
                f(x) = x
                """;
        Settings settings = Settings.builder()
                .ruleOption("doc-arguments", "bullets", List.of("*"))
                .ruleOption("doc-sections", "titles", List.of("Example")).build();
        for (String id : List.of("doc-arguments", "doc-sections")) {
            RuleTester tester = RuleTester.of(RULES.rule(id));
            assertThrows(AssertionError.class, () -> tester.check(source));
            tester.withSettings(settings).checkFix(source, source);
        }
    }

    @Test
    void anOptionAsksForWhatOnlyAnEmptyTupleLeavesUnbound() {
        Settings settings = Settings.builder()
                .ruleOption("unused-type-parameter", "also", List.of("tuples")).build();
        RuleTester.of(RULES.rule("unused-type-parameter")).withSettings(settings).check("""
                first_of(xs::NTuple{N, T}) where {N, T} = zeros(T, N)
                #^:38-38 can leave the type parameter `T`
                needs_first(xs::NTuple{N, T}) where {N, T} = T(first(xs))
                """);
    }

    @Test
    void optionsReachTheRule() {
        Settings settings = Settings.builder()
                .ruleOption("doc-imperative", "verbs", List.of("frob"))
                .ruleOption("doc-imperative", "exceptions", List.of("Maps")).build();
        String fixed = RuleTester.of(RULES.rule("doc-imperative")).withSettings(settings).check("""
                "Frobs widgets."
                #^ "Frob"
                f(x) = x
                "Maps the keys."
                g(x) = x
                """);
        assertTrue(fixed.startsWith("\"Frob widgets.\""), fixed);
    }
}
