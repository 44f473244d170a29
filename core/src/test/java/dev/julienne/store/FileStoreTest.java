package dev.julienne.store;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStoreTest {
    @TempDir
    Path folder;
    private final FileStore store = FileStore.ofDisk(Map.of("DEPOT", "here"));
    private final List<String> made = new ArrayList<>();
    private final Recipe<String> shout = (path, files) -> {
        made.add(path.getFileName().toString());
        return String.valueOf(files.text(path)).toUpperCase(Locale.ROOT);
    };
    private final Recipe<String> chorus = (path, files) -> files.list(path).stream()
            .map(name -> files.shared(shout, path.resolve(name))).collect(Collectors.joining());

    @Test
    void aTextComesWithoutItsByteOrderMark() throws IOException {
        assertEquals(SourceText.of("x"), store.view().text(write("a", "\ufeffx")));
        assertNull(store.view().text(folder));
        assertNull(store.view().text(folder.resolve("absent")));
    }

    @Test
    void buffersStandInForTheDisk() throws IOException {
        Path saved = write("a", "saved");
        Path gone = write("b", "gone");
        Path unsaved = folder.resolve("new/c");
        FileView files = store.with(saved, SourceText.of("typed"))
                .with(unsaved, SourceText.of("")).without(List.of(gone)).view();
        assertEquals(SourceText.of("typed"), files.text(saved));
        assertEquals(List.of("a", "new"), files.list(folder));
        assertTrue(files.isFile(unsaved) && files.isFolder(folder.resolve("new")));
        assertFalse(files.exists(gone));
        assertSame(store, store.with(saved, SourceText.of("saved")));
    }

    @Test
    void aBasisHoldsUntilOneOfItsAnswersChanges() throws IOException {
        Path read = write("a", "1");
        FileView files = store.view();
        files.text(read);
        files.exists(folder.resolve("b"));
        assertEquals("here", files.variable("DEPOT"));
        Basis basis = files.basis();
        write("unrelated", "");
        assertTrue(store.refreshed().upholds(basis));
        assertFalse(FileStore.ofDisk(Map.of()).upholds(basis));
        write("a", "2");
        assertFalse(store.refreshed().upholds(basis));
        write("a", "1");
        assertTrue(store.refreshed().upholds(basis));
        write("b", "");
        assertFalse(store.refreshed().upholds(basis));
    }

    @Test
    void onlyWhatRestsOnAChangeIsMadeAgain() throws IOException {
        write("a", "a");
        Path edited = write("b", "b");
        FileView first = store.view();
        assertEquals("AB", first.shared(chorus, folder));
        assertEquals("AB", store.refreshed().view().shared(chorus, folder));
        FileStore typing = store.with(edited, SourceText.of("c"));
        assertEquals("AC", typing.view().shared(chorus, folder));
        assertEquals(List.of("a", "b", "b"), made);
        assertFalse(typing.upholds(first.basis()));
    }

    @Test
    void aRecipeThatNeedsItselfFailsAndDoesNotHang() {
        Recipe<String> circular = new Recipe<>() {
            @Override
            public String make(Path path, FileView files) {
                return files.shared(this, path);
            }
        };
        assertThrows(IllegalStateException.class, () -> store.view().shared(circular, folder));
    }

    @Test
    void aWaitingThreadMakesWhatIsExpected() throws IOException, InterruptedException {
        Path wanted = write("a", "a");
        Thread[] maker = new Thread[1];
        CountDownLatch helped = new CountDownLatch(1);
        Recipe<String> part = (path, files) -> {
            maker[0] = Thread.currentThread();
            helped.countDown();
            return "part";
        };
        Thread[] helper = new Thread[1];
        Recipe<String> whole = (path, files) -> {
            files.expect(part, List.of(wanted));
            helper[0].start();
            assertTrue(assertDoesNotThrow(() -> helped.await(1, TimeUnit.MINUTES)));
            return files.shared(part, wanted);
        };
        helper[0] = new Thread(() -> store.view().shared(whole, folder));
        assertEquals("part", store.view().shared(whole, folder));
        helper[0].join();
        assertSame(helper[0], maker[0]);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
