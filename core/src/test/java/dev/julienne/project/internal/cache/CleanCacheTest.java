package dev.julienne.project.internal.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CleanCacheTest {
    @TempDir
    Path folder;

    @Test
    void runsAddUp() {
        remember("here", 5);
        remember("here", -7);
        CleanCache cache = new CleanCache(folder, "here");
        assertTrue(cache.isClean(5) && cache.isClean(-7));
        assertFalse(cache.isClean(6));
        assertFalse(new CleanCache(folder, "elsewhere").isClean(5));
    }

    @Test
    void theKeyDependsOnContentAndContext() {
        long key = CleanCache.keyOf(1, new byte[] {1, 2});
        assertEquals(key, CleanCache.keyOf(1, new byte[] {1, 2}));
        assertNotEquals(key, CleanCache.keyOf(1, new byte[] {2, 1}));
        assertNotEquals(key, CleanCache.keyOf(2, new byte[] {1, 2}));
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
                CleanCache cache = new CleanCache(folder, "here");
                assertFalse(cache.isClean(5) || cache.isClean(4));
            }
        }
        remember("here", 5);
        assertTrue(new CleanCache(folder, "here").isClean(5));
    }

    @Test
    void concurrentRunsLeaveOneSoundFile() {
        LongStream.range(0, 200).parallel().forEach(key -> {
            CleanCache cache = new CleanCache(folder, "here");
            cache.markClean(-1);
            cache.markClean(key);
            cache.save();
        });
        assertTrue(Files.isRegularFile(onlyFile()));
        assertTrue(new CleanCache(folder, "here").isClean(-1));
    }

    @Test
    void aFullCacheKeepsWhatTheRunMet() {
        CleanCache first = new CleanCache(folder, "here");
        LongStream.range(0, 70_000).forEach(first::markClean);
        first.save();
        CleanCache second = new CleanCache(folder, "here");
        assertTrue(second.isClean(3));
        second.markClean(-1);
        second.save();
        CleanCache third = new CleanCache(folder, "here");
        assertTrue(third.isClean(3) && third.isClean(-1));
        assertFalse(third.isClean(4));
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
        Path file = Files.createFile(folder.resolve("file"));
        CleanCache cache = new CleanCache(file, "here");
        cache.markClean(1);
        cache.save();
        assertFalse(new CleanCache(file, "here").isClean(1));
    }

    private void remember(String name, long key) {
        CleanCache cache = new CleanCache(folder, name);
        cache.markClean(key);
        cache.save();
    }

    private Path onlyFile() {
        String[] names = folder.toFile().list();
        assertEquals(1, names.length);
        return folder.resolve(names[0]);
    }
}
