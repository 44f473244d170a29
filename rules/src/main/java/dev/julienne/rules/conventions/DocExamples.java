package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Line;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Text;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.List;

/** Finds examples outside code blocks, and doctests of the wrong form. */
public final class DocExamples extends BuiltInRule implements DocstringRule {
    public DocExamples() {
        super("conventions", "doc-examples");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A `julia>` prompt is outside a code block, or a doctest has the wrong form.",
                """
                Outside a code block, a session is run together as prose. Documenter rejects a
                `jldoctest` block that has neither a `julia> ` prompt at the start of a line nor a
                line `# output`, that has anything but comments before its first prompt, or that
                has two prompts on adjacent lines. It takes `julia>f(x)` for output.
                Wording fixes add and remove the empty lines and the space, and trim `# output`.
                """,
                """
                \"""
                    double(x)

                Return twice `x`.

                ```jldoctest
                julia> x = 2;
                julia> double(x)
                4
                ```
                \"""
                double(x) = 2x
                """,
                """
                \"""
                    double(x)

                Return twice `x`.

                ```jldoctest
                julia> x = 2;

                julia> double(x)
                4
                ```
                \"""
                double(x) = 2x
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        boolean inSession = false;
        for (Block block : docstring.markdown().allBlocks()) {
            if (block.type() != Block.Type.PARAGRAPH) {
                inSession = false;
                if (Doctest.is(block)) {
                    checkDoctest(docstring, block, context);
                }
            } else if (block.mayHaveInProse("`~") && Fence.strayIn(block) != null) {
                // What follows was meant as code, and doc-unclosed-fence names the cause.
                return;
            } else {
                int prompt = block.mayHaveInProse(">") ? prompt(block) : -1;
                if (prompt >= 0 && !inSession) {
                    context.report(Finding.at(docstring, prompt, prompt + "julia>".length(),
                                    "this `julia>` prompt is outside any code block")
                            .withHelp("Put the session in a `jldoctest` or `julia-repl` fence"));
                }
                inSession = prompt >= 0;
            }
        }
    }

    private static int prompt(Block paragraph) {
        for (Line line : paragraph.lines()) {
            int start = Text.skipBlanks(line.text(), 0);
            if (line.text().startsWith(Doctest.PROMPT, start)) {
                return line.start() + start;
            }
        }
        return -1;
    }

    private static void checkDoctest(Docstring docstring, Block doctest, RuleContext context) {
        List<Line> lines = doctest.lines();
        int first = 0;
        while (first < lines.size() && !lines.get(first).text().startsWith(Doctest.PROMPT)) {
            first++;
        }
        if (first == lines.size()) {
            checkScript(docstring, doctest, context);
            return;
        }
        checkOpening(docstring, lines.subList(0, first + 1), context);
        for (int index = first + 1; index < lines.size(); index++) {
            Line line = lines.get(index);
            Line previous = lines.get(index - 1);
            if (previous.text().isEmpty()) {
                checkSpace(docstring, line, context);
            }
            if (line.text().startsWith(Doctest.PROMPT)
                    && previous.text().startsWith(Doctest.PROMPT)) {
                int lineStart = Lines.start(context.source(), docstring.sourceStart(line.start()));
                boolean ownLine = lineStart > docstring.sourceStart(previous.start());
                context.report(Finding.at(docstring, line.start(), line.end(),
                                "Documenter needs an empty line between two prompts")
                        .withHelp("Add an empty line")
                        .withFix(ownLine && doctest.linePrefix().isBlank()
                                ? Fix.of(Grade.WORDING, "Add an empty line",
                                        Edit.insert(lineStart, context.newline()))
                                : null));
            }
        }
    }

    /** Documenter takes {@code julia>f(x)} for more output of the input before it. */
    private static void checkSpace(Docstring docstring, Line line, RuleContext context) {
        String bare = Doctest.PROMPT.strip();
        String text = line.text();
        if (text.startsWith(bare) && text.length() > bare.length()
                && text.charAt(bare.length()) > ' ') {
            int end = line.start() + bare.length();
            context.report(Finding.at(docstring, line.start(), end,
                    "Documenter needs a space after the prompt")
                    .withFix(Fix.of(Grade.WORDING, "Add a space",
                            docstring.replace(line.start(), end, Doctest.PROMPT))));
        }
    }

    /** Only comments may stand before the first prompt, which is the last of these lines. */
    private static void checkOpening(Docstring docstring, List<Line> lines, RuleContext context) {
        for (int index = 0; index + 1 < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.text().isEmpty()) {
                int next = index + 1;
                while (lines.get(next).text().isEmpty()) {
                    next++;
                }
                SourceText source = context.source();
                int from = Lines.start(source, docstring.sourceStart(line.start()));
                int to = Lines.start(source, docstring.sourceStart(lines.get(next).start()));
                boolean blank = from < to && source.slice(from, to).isBlank();
                context.report(Finding.at(docstring, line.start(), line.start(),
                                "Documenter allows no empty line before the first prompt")
                        .withHelp("Remove the empty line")
                        .withFix(blank ? Fix.of(Grade.WORDING, "Remove the empty line",
                                Edit.delete(from, to)) : null));
                return;
            } else if (!line.text().startsWith("#")) {
                if (line.text().indexOf(Docstring.INTERPOLATION) < 0) {
                    context.report(Finding.at(docstring, line.start(), line.end(),
                            "only comments may stand before a doctest's first prompt")
                            .withHelp("Start the line with `julia> `, or move it to `setup`"));
                }
                return;
            }
        }
    }

    private static void checkScript(Docstring docstring, Block doctest, RuleContext context) {
        Line padded = null;
        for (Line line : doctest.lines()) {
            String text = line.text();
            if (text.equals(Doctest.OUTPUT) || text.indexOf(Docstring.INTERPOLATION) >= 0) {
                return;
            } else if (text.stripTrailing().equals(Doctest.OUTPUT)) {
                padded = line;
            }
        }
        if (padded != null) {
            context.report(Finding.at(docstring, padded.start(), padded.end(),
                            "Documenter allows no blanks after `# output`")
                    .withFix(Fix.of(Grade.WORDING, "Remove the blanks",
                            docstring.replace(padded.start(), padded.end(), Doctest.OUTPUT))));
            return;
        }
        int lineEnd = docstring.text().indexOf('\n', doctest.start());
        context.report(Finding.at(docstring, doctest.start(), lineEnd,
                        "no line of this doctest starts with `julia> ` or is `# output`")
                .withHelp("Add one, or mark the block as `julia` if it is not to be tested"));
    }
}
