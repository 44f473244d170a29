package dev.julienne.project.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.store.StoredRecipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFileTest {
    private static final byte[] RESULT = {1, 2};

    @TempDir
    Path folder;
    private final FileStore store = FileStore.ofDisk();

    @Test
    void runsAddUp() {
        remember("here", 5);
        remember("here", -7);
        assertArrayEquals(RESULT, new CacheFile(folder, "here").archive.get(5, store));
        assertTrue(knows("here", -7));
        assertFalse(knows("here", 6) || knows("elsewhere", 5));
    }

    @Test
    void aStoredRecipeIsMadeAgainOnlyAfterAnEdit(@TempDir Path sources) throws IOException {
        Path file = Files.writeString(sources.resolve("a"), "old");
        List<String> made = new ArrayList<>();
        StoredRecipe<String> reading = new StoredRecipe<>() {
            @Override
            public String make(Path path, FileView files) {
                made.add(String.valueOf(files.text(path)));
                return made.get(made.size() - 1);
            }

            @Override
            public String name() {
                return "reading";
            }

            @Override
            public byte[] encode(String result) {
                return result.getBytes(UTF_8);
            }

            @Override
            public String decode(byte[] bytes) {
                return new String(bytes, UTF_8);
            }
        };
        for (String text : List.of("old", "old", "new", "new")) {
            Files.writeString(file, text);
            CacheFile cache = new CacheFile(folder, "here");
            assertEquals(text,
                    FileStore.ofDisk().archivingIn(cache.archive).view().shared(reading, file));
            cache.save();
        }
        assertEquals(List.of("old", "new"), made);
    }

    @Test
    void aDamagedFileCountsAsEmptyAndIsReplaced() throws IOException {
        remember("here", 5);
        Path file = onlyFile();
        byte[] good = Files.readAllBytes(file);
        for (int i = 0; i < good.length; i++) {
            byte[] flipped = good.clone();
            flipped[i] ^= 1;
            for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(good, i)}) {
                Files.write(file, damaged);
                assertFalse(knows("here", 5) || knows("here", 4));
            }
        }
        remember("here", 5);
        assertTrue(knows("here", 5));
    }

    @Test
    void concurrentRunsLeaveOneSoundFile() {
        LongStream.range(0, 200).parallel().forEach(key -> remember("here", -1, key));
        assertTrue(Files.isRegularFile(onlyFile()));
        assertTrue(knows("here", -1));
    }

    @Test
    void aFullCacheKeepsWhatTheRunMet() {
        remember("here", LongStream.range(0, 20_000).toArray());
        CacheFile second = new CacheFile(folder, "here");
        assertNotNull(second.archive.get(19_999, store));
        second.archive.put(-1, RESULT, Basis.EMPTY);
        second.save();
        assertTrue(knows("here", 19_999) && knows("here", -1));
        assertFalse(knows("here", 19_998));
    }

    @Test
    void filesLongUnusedAreRemoved() throws IOException {
        remember("old", 1);
        Path old = Files.setLastModifiedTime(onlyFile(), FileTime.fromMillis(1000));
        remember("new", 1);
        assertNotEquals(old, onlyFile());
    }

    @Test
    void anUnusableFolderIsNoError() throws IOException {
        folder = Files.createFile(folder.resolve("file"));
        remember("here", 1);
        assertFalse(knows("here", 1));
    }

    private void remember(String name, long... keys) {
        CacheFile cache = new CacheFile(folder, name);
        for (long key : keys) {
            cache.archive.put(key, RESULT, Basis.EMPTY);
        }
        cache.save();
    }

    private boolean knows(String name, long key) {
        return new CacheFile(folder, name).archive.get(key, store) != null;
    }

    private Path onlyFile() {
        String[] names = folder.toFile().list();
        assertEquals(1, names.length);
        return folder.resolve(names[0]);
    }
}
