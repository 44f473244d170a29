package dev.julienne.store;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.text.SourceText;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static final Path FILE = Path.of("no", "such", "file.jl");

    /** Gives a file's text, of which only the first character matters to others. */
    private static final FingerprintedRecipe<String> TEXT = new FingerprintedRecipe<>() {
        @Override
        public String make(Path path, FileView files) {
            return String.valueOf(files.text(path));
        }

        @Override
        public String name() {
            return "text";
        }

        @Override
        public long fingerprint(String text) {
            return text.charAt(0);
        }
    };

    private static FileStore holding(FileStore store, String text) {
        return store.with(FILE, SourceText.of(text));
    }

    private static Basis basisIn(FileStore store) {
        FileView view = store.view();
        view.shared((path, files) -> files.shared(TEXT, path).isEmpty(), FILE);
        return view.basis();
    }

    @Test
    void onlyALenientBasisOutlivesAChangeWithTheSameFingerprint() {
        FileStore store = holding(FileStore.ofDisk(), "a1");
        Basis exact = basisIn(store);
        assertFalse(holding(store, "a2").upholds(exact));
        assertTrue(holding(store, "a2").upholds(exact.upToFingerprints()));
        assertFalse(holding(store, "b1").upholds(exact.upToFingerprints()));
    }

    @Test
    void aTextThatWasReadDirectlyMustStay() {
        FileStore store = holding(FileStore.ofDisk(), "a1");
        FileView view = store.view();
        view.shared(TEXT, FILE);
        view.text(FILE);
        assertFalse(holding(store, "a2").upholds(view.basis().upToFingerprints()));
    }

    @Test
    void anArchivedBasisIsLenientOnceItsRecipeIsKnownAndIsThenRenewed() {
        Archive first = new Archive(() -> new byte[0]);
        first.put(1, new byte[1], basisIn(holding(FileStore.ofDisk(), "a1")).upToFingerprints());
        byte[] bytes = first.bytesIfChanged();
        assertNull(new Archive(() -> bytes).get(1, holding(FileStore.ofDisk(), "a2")));

        FileStore later = holding(FileStore.ofDisk(), "a2");
        later.introduce(TEXT);
        Archive second = new Archive(() -> bytes);
        assertNotNull(second.get(1, later));
        Archive third = new Archive(second::bytesIfChanged);
        assertNotNull(third.get(1, holding(FileStore.ofDisk(), "a2")));
    }
}
