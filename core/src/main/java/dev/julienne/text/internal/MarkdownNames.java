package dev.julienne.text.internal;

import java.util.Locale;

/** Tells a Markdown file by its name. */
public final class MarkdownNames {
    private MarkdownNames() {}

    public static boolean isMarkdown(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".md") || name.endsWith(".qmd") || name.endsWith(".jmd");
    }
}
