package dev.julienne.rules.internal.english;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence's verb that is in another mood than the imperative.
 *
 * @param start where the verb starts in the sentence, or the "This" or "will" before it
 * @param end where it ends
 * @param imperative what to write instead, or null if the sentence needs another verb
 * @param rewrite what makes the whole sentence imperative, in order; empty if that takes a person
 */
public record Opening(int start, int end, @Nullable String imperative, List<WordEdit> rewrite) {
    Opening withRewrite(List<WordEdit> other) {
        return new Opening(start, end, imperative, other);
    }
}
