package dev.julienne.rule;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.MarkdownText;

/**
 * A rule that looks at each docstring, and at each page under a package's {@code docs/src}. On a
 * page, {@link RuleContext#tree} holds no code.
 */
public interface MarkdownRule extends DocstringRule {
    void checkMarkdown(MarkdownText text, RuleContext context);

    @Override
    default void checkDocstring(Docstring docstring, RuleContext context) {
        checkMarkdown(docstring, context);
    }
}
