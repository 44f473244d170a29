package dev.julienne.store;

import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Checksum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Boils answers down to 64 bits, which is all that is needed to notice a change. */
final class Answers {
    static final long NONE = -1;

    private Answers() {}

    static long of(FileKind kind) {
        return kind.ordinal();
    }

    static long of(@Nullable SourceText text) {
        return text == null ? NONE : Checksum.of(text.bytes()) + text.length();
    }

    static long of(List<String> names) {
        return Checksum.of(String.join("/", names));
    }

    static long of(@Nullable String word) {
        return word == null ? NONE : Checksum.of(word);
    }
}
