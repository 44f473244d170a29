package dev.julienne.pkg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What widely used packages export, for a project that has not installed them. The resources have a
 * list, with a line for each package, and a table for each, which is read when it is first needed.
 */
final class PackageIndex {
    /** Each line has a name, a UUID, and the oldest and the newest release that were read. */
    private static final String LIST = "\n".concat(TableFiles.read("index/packages.txt"));
    private static final Map<String, Entry> LOADED = new HashMap<>();

    private PackageIndex() {}

    /** One package. */
    record Entry(String uuid, Version oldest, Version newest, IndexedModule module) {
        /** False if a project asks for a later release than was read, or only for earlier ones. */
        boolean covers(List<Version> wanted) {
            boolean reachesOldest = wanted.isEmpty();
            for (Version version : wanted) {
                if (version.compareTo(newest) > 0) {
                    return false;
                }
                reachesOldest |= version.series().compareTo(oldest.series()) >= 0;
            }
            return reachesOldest;
        }
    }

    static synchronized @Nullable Entry named(String name) {
        Entry entry = LOADED.get(name);
        int start = entry != null || name.indexOf(' ') >= 0 ? -1 : LIST.indexOf("\n" + name + " ");
        if (start >= 0) {
            String[] words = LIST.substring(start + 1, LIST.indexOf('\n', start + 1)).split(" ");
            entry = new Entry(words[1], Objects.requireNonNull(Version.in(words[2])),
                    Objects.requireNonNull(Version.in(words[3])),
                    IndexedModule.read(TableFiles.read("index/" + name + ".txt")));
            LOADED.put(name, entry);
        }
        return entry;
    }
}
