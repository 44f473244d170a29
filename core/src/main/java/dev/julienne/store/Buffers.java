package dev.julienne.store;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The texts that stand in for files on the disk, and the files that count as gone. Immutable. */
final class Buffers {
    static final Buffers NONE = new Buffers(new TreeMap<>());

    private final SortedMap<String, Disk.Content> byPath;

    private Buffers(SortedMap<String, Disk.Content> byPath) {
        this.byPath = byPath;
    }

    Buffers with(Map<String, Disk.Content> added) {
        TreeMap<String, Disk.Content> all = new TreeMap<>(byPath);
        all.putAll(added);
        return new Buffers(all);
    }

    /** Null where the disk has the say. */
    Disk.@Nullable Content content(String file) {
        return byPath.get(file);
    }

    /** Null where the disk has the say. A buffer makes its folders exist too. */
    @Nullable FileKind kind(String path) {
        Disk.Content content = byPath.get(path);
        if (content != null) {
            return content.text() == null ? FileKind.ABSENT : FileKind.FILE;
        }
        for (Disk.Content below : below(path).values()) {
            if (below.text() != null) {
                return FileKind.FOLDER;
            }
        }
        return null;
    }

    List<String> list(String folder, List<String> onDisk) {
        SortedMap<String, Disk.Content> below = below(folder);
        if (below.isEmpty()) {
            return onDisk;
        }
        Set<String> names = new TreeSet<>(onDisk);
        for (Map.Entry<String, Disk.Content> buffer : below.entrySet()) {
            String rest = buffer.getKey().substring(prefixOf(folder).length());
            int slash = rest.indexOf(File.separatorChar);
            if (buffer.getValue().text() != null) {
                names.add(slash < 0 ? rest : rest.substring(0, slash));
            } else if (slash < 0) {
                names.remove(rest);
            }
        }
        return List.copyOf(names);
    }

    private SortedMap<String, Disk.Content> below(String folder) {
        if (byPath.isEmpty()) {
            return byPath;
        }
        String prefix = prefixOf(folder);
        return byPath.subMap(prefix, prefix + Character.MAX_VALUE);
    }

    private static String prefixOf(String folder) {
        return folder.endsWith(File.separator) ? folder : folder + File.separator;
    }
}
