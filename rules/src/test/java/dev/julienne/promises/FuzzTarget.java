package dev.julienne.promises;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.docs.Markdown;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.util.Arrays;

/** What Jazzer calls in the {@code fuzz} profile. {@code -Dfuzz.target} chooses the part. */
public final class FuzzTarget {
    private static final String PART = System.getProperty("fuzz.target", "format");

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        // The text's own hash chooses the settings, so that any Julia file is a seed.
        int hash = Arrays.hashCode(bytes) & Integer.MAX_VALUE;
        String text = new String(bytes, UTF_8);
        switch (PART) {
            case "parse" -> Promises.assertLossless(bytes, Dialect.values()[hash % 2]);
            case "markdown" -> {
                Markdown.parse(text).allBlocks();
                format(SourceText.of("\"\"\"\n" + text + "\n\"\"\"\nf(x) = x\n"), hash);
            }
            case "format" -> format(SourceText.of(text), hash);
            case "lint" -> Promises.assertFixesSafely(
                    SourceText.of(text), Grade.values()[hash % Grade.values().length]);
            default -> throw new IllegalArgumentException("no such fuzz.target: " + PART);
        }
    }

    private static void format(SourceText source, int hash) {
        if (Promises.assertLossless(source.bytes(), Dialect.STANDARD)) {
            int lineLength = 20 + hash / Promises.VARIANTS % 80;
            Promises.assertFormatsSafely(source, Promises.settings(hash, lineLength));
        }
    }
}
