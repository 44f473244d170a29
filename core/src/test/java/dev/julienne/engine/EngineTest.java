package dev.julienne.engine;

import static dev.julienne.engine.Fixtures.engine;
import static dev.julienne.engine.Fixtures.input;
import static dev.julienne.engine.Fixtures.places;
import static dev.julienne.engine.Fixtures.replacing;
import static dev.julienne.engine.Fixtures.rule;
import static dev.julienne.rule.Grade.LAYOUT;
import static dev.julienne.rule.Grade.UNSAFE;
import static dev.julienne.rule.Grade.WORDING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.docs.Docstring;
import dev.julienne.rule.CommentRule;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
    private static final Rule BAD = replacing("bad-word", WORDING, "bad", "good");
    private static final Rule OLD = replacing("old-name", UNSAFE, "old", "fresh");

    private static final class Everything extends Fixtures.Named
            implements NodeRule, CommentRule, DocstringRule {
        Everything() {
            super("everything");
        }

        @Override
        public Set<Kind> kinds() {
            return Set.of(Kind.CALL, Kind.INTEGER);
        }

        @Override
        public void checkNode(Node node, RuleContext context) {
            context.report(Finding.at(node, node.text()));
        }

        @Override
        public void checkComment(Node comment, RuleContext context) {
            context.report(Finding.at(comment, comment.text()));
        }

        @Override
        public void checkDocstring(Docstring docstring, RuleContext context) {
            context.report(Finding.at(docstring, 0, 1, docstring.text()));
        }
    }

    @Test
    void callsEachCallbackAndSortsTheFindings() {
        Result result = engine(new Everything()).lint(input("# a\n\"doc\"\nx = f(#= b =# 1)\n"));
        assertEquals(List.of("# a", "doc", "f(#= b =# 1)", "#= b =#", "1"),
                result.diagnostics().stream().map(Diagnostic::message).toList());
    }

    @Test
    void selectsByIdFamilyAndAll() {
        Input input = input("old # bad\n");
        Settings.Builder one = Settings.builder().select(List.of("bad-word"));
        assertEquals(List.of("bad-word:1"), places(engine(one, BAD, OLD).lint(input)));
        one.extendSelect(List.of("all")).ignore(List.of("bad-word"));
        assertEquals(List.of("old-name:1"), places(engine(one, BAD, OLD).lint(input)));
        assertEquals(List.of(),
                places(engine(one.alsoIgnore(List.of("tests")), BAD, OLD).lint(input)));
    }

    @Test
    void takesTheMostSpecificSeverity() {
        Settings.Builder settings = Settings.builder()
                .severity("bad-word", Severity.INFO).severity("tests", Severity.ERROR);
        assertEquals(List.of(Severity.ERROR, Severity.INFO),
                engine(settings, BAD, OLD).lint(input("old # bad\n")).diagnostics().stream()
                        .map(Diagnostic::severity).toList());
    }

    @Test
    void appliesFixesUpToTheGradeAsked() {
        Result safe = engine(BAD, OLD).fix(input("old # bad bad\n"), WORDING);
        assertEquals("old # good good\n", safe.text().toString());
        assertEquals(2, safe.fixes());
        assertEquals(List.of("old-name:1"), places(safe));
        assertEquals("fresh\n", engine(BAD, OLD).fix(input("old\n"), UNSAFE).text().toString());
    }

    @Test
    void settlesOverlappingFixesInRounds() {
        Result result = engine(replacing("twice", WORDING, "aa", "a"))
                .fix(input("# " + "a".repeat(40) + "\n"), WORDING);
        assertEquals("# a\n", result.text().toString());
    }

    @Test
    void givesUpOnFixesThatNeverSettle() {
        Result result = engine(BAD, replacing("undo", WORDING, "good", "bad"))
                .fix(input("# bad\n"), WORDING);
        assertFalse(result.changed());
        assertTrue(result.failures().get(0).message().contains("did not settle"));
    }

    @Test
    void dropsAFixThatChangesNothing() {
        Result result = engine(replacing("idle", LAYOUT, "x", "x")).check(input("x\n"));
        assertFalse(result.changed());
        assertNull(result.diagnostics().get(0).fix());
    }

    @Test
    void confinesARuleThatThrows() {
        Rule broken = rule("broken", context -> {
            throw new NoClassDefFoundError("Gone");
        });
        Rule astray = rule("astray", context -> context.report(Finding.at(0, 999, "")));
        Result result = engine(broken, astray, BAD).fix(input("# bad\n"), WORDING);
        assertEquals("# good\n", result.text().toString());
        assertEquals(List.of("astray", "broken"),
                result.failures().stream().map(Failure::ruleId).toList());
        assertTrue(result.failures().get(1).message().contains("Gone"));
    }

    @Test
    void lintsButNeitherFixesNorFormatsInvalidText() {
        Input input = input("# bad\nf(\n");
        Result linted = engine(BAD).fix(input, UNSAFE);
        assertFalse(linted.changed());
        assertEquals(List.of("bad-word:1", "syntax-error:2"), places(linted).subList(0, 2));
        assertEquals(Failure.Reason.SYNTAX, engine(BAD).format(input).failures().get(0).reason());
    }

    @Test
    void formatsWithLayoutFixesOnlyAndEnforcesTheRest() {
        Engine engine = engine(Settings.builder().enforce(List.of("bad-word")), BAD,
                replacing("parens", LAYOUT, "(y)", "y"));
        Result checked = engine.check(input("x = (y) # bad\n"));
        assertTrue(checked.changed());
        assertEquals("x = (y) # bad\n", checked.text().toString());
        assertEquals(List.of("bad-word:1"), places(checked));
        Result formatted = engine.format(input("x = (y) # bad\n"));
        assertEquals("x = y # bad\n", formatted.text().toString());
        assertTrue(formatted.diagnostics().get(0).enforced());
        assertFalse(engine.check(Input.of(formatted.text())).changed());
    }

    @Test
    void convertsLineEndingsOnRequest() {
        String text = "#= a\nb =#\ns = \"x\ny\"\n";
        Engine crlf = engine(Settings.builder().lineEnding(LineEnding.CRLF));
        assertTrue(crlf.check(input(text)).changed());
        Result converted = crlf.format(input(text));
        assertEquals(text.replace("\n", "\r\n"), converted.text().toString());
        assertEquals(text, engine(Settings.builder().lineEnding(LineEnding.LF))
                .format(Input.of(converted.text())).text().toString());
    }

    @Test
    void givesRulesTheirOptionsAndNeighbours(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.jl"), "\uFEFFg() = 1\n");
        Rule curious = rule("curious", context -> {
            assertEquals(List.of("b.jl"), context.option("files"));
            assertNull(context.parse(folder));
            assertNull(context.parse(folder.resolve("none.jl")));
            Node other = context.parse(context.path().resolveSibling("b.jl")).root();
            context.report(Finding.at(0, 0, other.text()));
        });
        Input input = input("f\n").withPath(folder.resolve("a.jl"));
        Result result = engine(Settings.builder().ruleOption("curious", "files", List.of("b.jl")),
                curious).lint(input);
        assertEquals("g() = 1\n", result.diagnostics().get(0).message());
        assertTrue(result.usedFileSystem());
        assertFalse(engine(BAD).lint(input).usedFileSystem());
    }

    @Test
    void checksTheNamesOfRules() {
        assertThrows(IllegalArgumentException.class, () -> RuleSet.of(BAD, BAD));
        for (String id : List.of("Bad", "a_b", "a-", "", "all", "syntax-error", "tests")) {
            assertThrows(IllegalArgumentException.class, () -> RuleSet.of(rule(id, c -> { })));
        }
        assertNotNull(RuleSet.of(BAD).rule("bad-word"));
        assertEquals("bad-word", RuleSet.of(BAD, OLD).nearest("bad-wrod"));
        assertNull(RuleSet.of(BAD, OLD).nearest("zebra"));
    }

    @Test
    void letsASwitchWinOverTheStyle() {
        Settings settings = Settings.builder().wrap(true).style(Style.RUNIC).build();
        assertTrue(settings.wrap() && settings.explicitReturn() && !settings.docstringLayout());
        assertEquals(List.of(), RuleSet.of(BAD).enforced(settings));
    }
}
