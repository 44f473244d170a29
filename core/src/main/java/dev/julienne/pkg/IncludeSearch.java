package dev.julienne.pkg;

import dev.julienne.store.FileView;
import dev.julienne.store.FingerprintedRecipe;
import dev.julienne.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells without parsing a file whether it may include another. */
final class IncludeSearch implements FingerprintedRecipe<Boolean> {
    static final IncludeSearch RECIPE = new IncludeSearch();

    private static final byte[] WORD = "include".getBytes(StandardCharsets.US_ASCII);

    private IncludeSearch() {}

    /** Those of the files that have the word. */
    static List<Path> candidatesAmong(List<Path> paths, FileView files) {
        List<Path> candidates = new ArrayList<>();
        for (Path file : paths) {
            if (files.shared(RECIPE, file)) {
                candidates.add(file);
            }
        }
        return candidates;
    }

    @Override
    public Boolean make(Path file, FileView files) {
        SourceText text = files.text(file);
        byte[] bytes = text == null ? new byte[0] : text.bytes();
        byte first = WORD[0];
        for (int at = 0, last = bytes.length - WORD.length; at <= last; at++) {
            if (bytes[at] == first && bytes[at + 2] == WORD[2]
                    && Arrays.equals(bytes, at, at + WORD.length, WORD, 0, WORD.length)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String name() {
        return "include search";
    }

    @Override
    public long fingerprint(Boolean hasWord) {
        return hasWord ? 1 : 0;
    }
}
