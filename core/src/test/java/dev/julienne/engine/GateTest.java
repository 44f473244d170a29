package dev.julienne.engine;

import static dev.julienne.engine.Fixtures.engine;
import static dev.julienne.engine.Fixtures.input;
import static dev.julienne.engine.Fixtures.replacing;
import static dev.julienne.rule.Grade.LAYOUT;
import static dev.julienne.rule.Grade.UNSAFE;
import static dev.julienne.rule.Grade.WORDING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.engine.internal.gate.Gate;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GateTest {
    private static final String SOURCE = """
            # first\s
            # second
            \"""
            Add two - or $(n) - things.

                code  block
            \"""
            function add(a, b)
                note = "data string"
                a+b #= block =#
            end
            @options begin
                "--dry run"
                x = [1 -2]
            end
            """;

    /** Each change, and the least grade that may make it. */
    static List<Arguments> changes() {
        return List.of(
                arguments("a+b", "a + b", LAYOUT),
                arguments("a+b", "(a) +(b)", LAYOUT),
                arguments("first \n", "first\n", LAYOUT),
                arguments("Add two", "Add\ntwo", LAYOUT),
                arguments("Add two", "Sum two", WORDING),
                arguments("two - or", "two\n- or", WORDING),
                arguments("code  block", "code block", WORDING),
                arguments("    code", "code", WORDING),
                arguments("# second", "# 2nd", WORDING),
                arguments("# second\n", "", WORDING),
                arguments("# first \n# second", "# second\n# first", WORDING),
                arguments("#= block =#", "#=  block =#", WORDING),
                arguments("a+b", "a +b #= added =#", WORDING),
                arguments("a+b", "a-b", UNSAFE),
                arguments("a+b", "return a + b", UNSAFE),
                arguments("$(n)", "$(m)", UNSAFE),
                arguments("$(n)", "n", UNSAFE),
                arguments("data string", "data  string", UNSAFE),
                arguments("--dry run", "--dry\nrun", UNSAFE),
                arguments("1 -2", "1 - 2", UNSAFE),
                arguments("\"\nfunction", "\"\n\nfunction", UNSAFE));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void holdsEachFixToItsGrade(String old, String replacement, Grade least) {
        for (Grade grade : Grade.values()) {
            Result result = fix(grade, old, replacement);
            // None of these changes is one of order, which is all that that grade may make.
            if (grade != Grade.ORDER && grade.allows(least)) {
                assertEquals(List.of(), result.failures());
                assertEquals(SOURCE.replace(old, replacement), result.text().toString());
            } else {
                assertRefused(result, "culprit", SOURCE.indexOf(old));
            }
        }
    }

    /** Two spellings of one {@code Expr}. Some released Julia reads the second otherwise. */
    static List<Arguments> versionedForms() {
        return List.of(
                arguments("function (f::F)(x) end", "function (f::F\n)(x) end"),
                arguments("function ($f)(x) end", "function (\n$f\n)(x) end"),
                arguments("function (Base).show(x) end", "function (Base\n).show(x) end"),
                arguments("function ((k, v),) end", "function ((k, v)) end"),
                arguments("function ((; a, b),) end", "function ((; a, b)) end"),
                arguments("function (x,)::T end", "function (x)::T end"),
                arguments("export $a, $(b)", "export $a,\n$(b)"),
                arguments("1 where {'c'}", "1where'c'"),
                arguments("[a + #=\n=# b]", "[a +#=\n=#b]"),
                arguments("@m a + #=\n=# b", "@m a +#=\n=#b"),
                arguments("(y for a in @view(v) if y)", "(y for a in @view(v)\nif y)"));
    }

    @ParameterizedTest
    @MethodSource("versionedForms")
    void refusesToAddOrRemoveWhatAnotherJuliaReadsDifferently(String common, String versioned) {
        for (Grade grade : Grade.values()) {
            String added = verdict(grade, common, versioned);
            String reason = grade == Grade.ORDER ? "it would change more than" : "it would add";
            assertTrue(added.startsWith(reason), added);
        }
        String removed = verdict(WORDING, versioned, common);
        assertTrue(removed.startsWith("it would remove"), removed);
        assertEquals("passes", verdict(UNSAFE, versioned, common));
        assertEquals("passes", verdict(LAYOUT, "a=1\n" + versioned, "a = 1\n" + versioned));
    }

    @Test
    void refusesToMoveAVersionedFormOrToTouchWhatFollowsAPrimedString() {
        String whole = "function (f::F)(x) end\n";
        String broken = "function (f::F\n)(x) end\n";
        assertTrue(verdict(LAYOUT, whole + broken, broken + whole).startsWith("it would add"));
        for (String quoted : List.of("\"s\"", "`ls`", "var\"s\"")) {
            assertTrue(verdict(LAYOUT, quoted + "'*x", quoted + "' * x").contains("1.10 to 1.12"));
            assertEquals("passes", verdict(LAYOUT, "a=" + quoted + "'*x\nb=1",
                    "a = " + quoted + "'*x\nb = 1"));
        }
    }

    private static String verdict(Grade grade, String before, String after) {
        Gate.Violation violation = Gate.of(grade).check(draft(before), draft(after));
        return violation == null ? "passes" : violation.reason();
    }

    private static Draft draft(String source) {
        return new Draft(SourceText.of(source), Dialect.STANDARD, Selection.ALL);
    }

    @Test
    void refusesWhatDoesNotParseUnderAnyGrade() {
        for (Grade grade : Grade.values()) {
            assertRefused(fix(grade, "a+b", "(a + b"), "culprit", SOURCE.indexOf("a+b"));
        }
    }

    @Test
    void namesTheOneWrongFixAmongRightOnes() {
        Result result = engine(
                replacing("early", LAYOUT, "Add two", "Add  two"),
                replacing("culprit", LAYOUT, "a+b", "a*b"),
                replacing("late", LAYOUT, "x = [", "x=[")).fix(input(SOURCE), LAYOUT);
        assertRefused(result, "culprit", SOURCE.indexOf("a+b"));
    }

    @Test
    void letsNoFixHideBehindALaxerOne() {
        Result result = engine(
                replacing("honest", UNSAFE, "# first \n", "# one\n# two\n"),
                replacing("culprit", LAYOUT, "a+b", "a*b")).fix(input(SOURCE), UNSAFE);
        assertRefused(result, "culprit", SOURCE.indexOf("a+b"));
    }

    @Test
    void guardsFormattingAndSingleFixesToo() {
        Engine engine = engine(replacing("culprit", LAYOUT, "Add two", "Add three"));
        int place = SOURCE.indexOf("Add two");
        assertRefused(engine.format(input(SOURCE)), "culprit", place);
        Fix fix = engine.lint(input(SOURCE)).diagnostics().get(0).fix();
        assertRefused(engine.apply(input(SOURCE), "culprit", fix), "culprit", place);
    }

    @Test
    void refusesToSplitACharacter() {
        Fix fix = Fix.of(WORDING, "Cut", Edit.delete(3, 4));
        Finding finding = Finding.at(2, 4, "").withFix(fix);
        Result result = engine(Fixtures.rule("cut", context -> context.report(finding)))
                .fix(input("# é\n"), WORDING);
        assertEquals("# é\n", result.text().toString());
        assertEquals(Failure.Reason.REFUSED, result.failures().get(0).reason());
    }

    private static Result fix(Grade grade, String old, String replacement) {
        return engine(replacing("culprit", grade, old, replacement)).fix(input(SOURCE), UNSAFE);
    }

    private static void assertRefused(Result result, String ruleId, int offset) {
        assertFalse(result.changed());
        assertEquals(SOURCE, result.text().toString());
        assertEquals(1, result.failures().size());
        Failure failure = result.failures().get(0);
        assertEquals(Failure.Reason.REFUSED, failure.reason());
        assertEquals(result.text().lineOf(offset), result.text().lineOf(failure.offset()));
        assertTrue(failure.message().contains("`" + ruleId + "`"), failure.message());
    }
}
