package dev.julienne.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results that outlive a run, each as bytes under a key, with what it rests on. Thread-safe. It has
 * one result for a key, so it grows with the number of files and not with their edits.
 */
public final class Archive {
    /** Beyond this many, the results that have gone unused the longest are dropped. */
    private static final int MOST_RESULTS = 1 << 13;
    private static final int MOST_BYTES = 32 << 20;

    private final Supplier<byte[]> source;
    /** The most recently used come first. */
    private final Map<Long, Memo<byte[]>> earlier = new LinkedHashMap<>();
    private final Map<Long, Memo<byte[]>> used = new LinkedHashMap<>();
    private boolean isRead;
    private boolean hasNews;

    /**
     * The source gives what {@link #bytesIfChanged} gave, or no bytes. It is asked on first use.
     */
    public Archive(Supplier<byte[]> source) {
        this.source = source;
    }

    /** Reads the source now, as another thread may while this run is still finding its files. */
    public synchronized void load() {
        earlier();
    }

    /** The result under a key, if the store still upholds what it rests on. */
    public byte @Nullable [] get(long key, FileStore store) {
        Memo<byte[]> made = upheld(key, store);
        return made == null ? null : made.value();
    }

    @Nullable Memo<byte[]> upheld(long key, FileStore store) {
        Memo<byte[]> made = take(key);
        Basis current = made == null ? null : store.current(made.basis());
        if (made == null || current == null) {
            return null;
        } else if (!current.equals(made.basis())) {
            // Or each later run would have to compare the fingerprints again.
            put(key, made.value(), current);
        }
        return new Memo<>(made.value(), current);
    }

    private synchronized @Nullable Memo<byte[]> take(Long key) {
        Memo<byte[]> made = earlier().remove(key);
        if (made == null) {
            return used.get(key);
        }
        used.putIfAbsent(key, made);
        return used.get(key);
    }

    public synchronized void put(long key, byte[] result, Basis basis) {
        used.put(key, new Memo<>(result, basis));
        hasNews = true;
    }

    /** All that is worth keeping, or null if nothing has been put since the last call. */
    public synchronized byte @Nullable [] bytesIfChanged() {
        if (!hasNews) {
            return null;
        }
        hasNews = false;
        Map<Long, Memo<byte[]>> kept = new LinkedHashMap<>(used);
        long size = 0;
        for (Memo<byte[]> made : used.values()) {
            size += made.value().length;
        }
        for (Map.Entry<Long, Memo<byte[]>> entry : earlier().entrySet()) {
            size += entry.getValue().value().length;
            if (kept.size() < MOST_RESULTS && size <= MOST_BYTES) {
                kept.putIfAbsent(entry.getKey(), entry.getValue());
            }
        }
        return ArchiveFormat.write(kept);
    }

    private Map<Long, Memo<byte[]>> earlier() {
        if (!isRead) {
            isRead = true;
            byte[] bytes = source.get();
            if (bytes.length > 0) {
                ArchiveFormat.read(bytes, earlier);
            }
        }
        return earlier;
    }
}
