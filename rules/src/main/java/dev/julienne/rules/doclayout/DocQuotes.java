package dev.julienne.rules.doclayout;

import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.Set;

/** Triple quotes stand on their own lines, and only a short one-liner does without them. */
public final class DocQuotes extends BuiltInRule implements DocstringRule {
    public DocQuotes() {
        super("doc-layout", "doc-quotes");
    }

    @Override
    public boolean formats() {
        return true;
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.ABOUT_LAYOUT);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A docstring's triple quotes do not stand on their own lines.",
                """
                The Julia manual puts the opening and the closing quotes on lines of their own, \
                which shows where a docstring starts and ends and keeps its indentation plain. A \
                `"one-liner"` that fits its line stays; one that is too long or has several lines \
                takes triple quotes. `fmt` mends this, and re-indents the text where needed so \
                that nothing turns into a code block or out of one.""",
                """
                \"""Add one.

                Works on any number.\"""
                succ(n) = n + 1
                """,
                """
                \"""
                Add one.

                Works on any number.
                \"""
                succ(n) = n + 1
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        Quotes quotes = new Quotes(docstring, context);
        if (!quotes.areMisplaced()) {
            return;
        }
        int start = docstring.literal().start();
        Finding finding;
        if (!docstring.string().isTriple()) {
            String why = quotes.spanLines() ? "has several lines" : "is too long for one line";
            finding = Finding.at(start, start + 1,
                    "this docstring " + why + ", so it should have triple quotes");
        } else if (quotes.textFollowsOpening()) {
            finding = Finding.at(start, start + 3,
                    "the opening quotes should stand on their own line");
        } else {
            finding = Finding.at(docstring.end() - 3, docstring.end(),
                    "the closing quotes should stand on their own line");
        }
        context.report(finding.withFix(quotes.fix()));
    }
}
