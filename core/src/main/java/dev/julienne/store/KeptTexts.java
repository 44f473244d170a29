package dev.julienne.store;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that one run has read, so that it reads each only once. Thread-safe. */
final class KeptTexts {
    static final KeptTexts NONE = new KeptTexts(0);

    private final Map<String, Disk.Content> contents = new HashMap<>();
    private long room;

    KeptTexts(long mostBytes) {
        room = mostBytes;
    }

    synchronized Disk.@Nullable Content get(String file) {
        return contents.get(file);
    }

    synchronized void offer(String file, Disk.Content content) {
        byte[] bytes = content.bytes();
        if (bytes != null && bytes.length < room && contents.putIfAbsent(file, content) == null) {
            room -= bytes.length;
        }
    }
}
