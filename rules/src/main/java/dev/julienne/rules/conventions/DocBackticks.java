package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import dev.julienne.view.Definition;
import dev.julienne.view.Signature;
import java.util.Locale;

/** Finds identifiers in prose that lack their backticks. */
public final class DocBackticks extends BuiltInRule implements DocstringRule {
    public DocBackticks() {
        super("conventions", "doc-backticks");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An identifier stands in prose without backticks.",
                """
                Backticks show a name as code, and keep its underscores from being read as
                emphasis. The rule knows an identifier by its form: `snake_case`, `@macro`, `f()`,
                or an argument's name in `camelCase`. An acronym such as SVD is left alone.

                The wording fix adds the backticks.
                """,
                """
                "Multiply `x` by max_factor."
                scale(x, max_factor) = x * max_factor
                """,
                """
                "Multiply `x` by `max_factor`."
                scale(x, max_factor) = x * max_factor
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        for (Block block : docstring.markdown().allBlocks()) {
            if (block.type() != Block.Type.PARAGRAPH || head.standsForSignature(block)
                    || block.text().contains("julia>")) {
                continue;
            } else if (Fence.strayIn(block) != null) {
                return;
            }
            for (Inline inline : block.inlines()) {
                if (inline.type() == Inline.Type.TEXT) {
                    checkProse(docstring, inline, head.definition(), context);
                }
            }
        }
    }

    private static void checkProse(
            Docstring docstring, Inline prose, Definition definition, RuleContext context) {
        String text = docstring.text();
        int wordStart = prose.start();
        while (wordStart < prose.end()) {
            int wordEnd = wordStart;
            while (wordEnd < prose.end() && text.charAt(wordEnd) > ' ') {
                wordEnd++;
            }
            // Anything else around a name makes it part of an address, a path or a formula.
            int start = text.charAt(wordStart) == '(' ? wordStart + 1 : wordStart;
            int end = Text.qualifiedNameEnd(text, start);
            end = end > start && text.startsWith("()", end) ? end + 2 : end;
            int after = end;
            while (after < wordEnd && ".,;:)?".indexOf(text.charAt(after)) >= 0) {
                after++;
            }
            boolean alone = after == wordEnd
                    && (wordStart == 0 || text.charAt(wordStart - 1) <= ' ')
                    && (wordEnd == text.length() || text.charAt(wordEnd) <= ' ');
            String word = alone ? text.substring(start, end) : "";
            if (isIdentifier(word, definition)) {
                // At the start of a line, a macro's own name opens a sample of its use.
                boolean opensCode = word.startsWith("@") && word.equals(definition.name())
                        && (start == 0 || text.charAt(start - 1) == '\n');
                context.report(Finding.at(docstring, start, end, "`" + word + "` has no backticks")
                        .withFix(opensCode ? null : Fix.of(Grade.WORDING, "Put it in backticks",
                                docstring.replace(start, end, "`" + word + "`"))));
            }
            wordStart = wordEnd + 1;
        }
    }

    private static boolean isIdentifier(String word, Definition definition) {
        if (word.length() < 3 || (word.startsWith("_") && word.indexOf('_', 1) < 0)
                || word.endsWith("_") || word.endsWith(".jl")) {
            return false;
        } else if (word.indexOf('_') >= 0 || word.startsWith("@") || word.endsWith("()")) {
            return true;
        }
        boolean english = !word.endsWith("!") && (isAcronym(word)
                || word.regionMatches(1, word.toLowerCase(Locale.ROOT), 1, word.length() - 1));
        Signature signature = definition.signature();
        return !english && signature != null && signature.call() != null
                && (word.equals(definition.name()) || signature.argumentNames().stream()
                        .anyMatch(argument -> word.equals(argument.name())));
    }

    /** "SVD", "HDF5" and "IDs". */
    private static boolean isAcronym(String word) {
        String singular = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return singular.equals(singular.toUpperCase(Locale.ROOT));
    }
}
