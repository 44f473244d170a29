package dev.julienne.pkg;

import dev.julienne.store.FileView;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Finds installed packages where Julia's package manager puts them. */
final class Depot {
    private static final String DIGITS =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final int SLUG_LENGTH = 5;

    private Depot() {}

    /** The folder of one version of a package; null if no depot has it. */
    static @Nullable Path find(String name, String uuid, String treeHash, FileView files) {
        try {
            String slug = slug(uuid, treeHash);
            for (Path depot : all(files)) {
                Path folder = depot.resolve("packages").resolve(name).resolve(slug);
                if (files.isFolder(folder)) {
                    return folder.toAbsolutePath().normalize();
                }
            }
            return null;
        } catch (IllegalArgumentException noHashOrPath) {
            return null;
        }
    }

    /** A checksum of the UUID, lowest byte first, and then of the hash, in base 62. */
    static String slug(String uuid, String treeHash) {
        CRC32C checksum = new CRC32C();
        byte[] id = HexFormat.of().parseHex(uuid.replace("-", ""));
        for (int i = id.length - 1; i >= 0; i--) {
            checksum.update(id[i]);
        }
        checksum.update(HexFormat.of().parseHex(treeHash));
        StringBuilder slug = new StringBuilder();
        for (long rest = checksum.getValue(); slug.length() < SLUG_LENGTH;
                rest /= DIGITS.length()) {
            slug.append(DIGITS.charAt((int) (rest % DIGITS.length())));
        }
        return slug.toString();
    }

    /** An empty entry of {@code JULIA_DEPOT_PATH} stands for the default depot. */
    private static List<Path> all(FileView files) throws InvalidPathException {
        String listed = files.variable("JULIA_DEPOT_PATH");
        String home = files.variable(File.separatorChar == '/' ? "HOME" : "USERPROFILE");
        List<Path> depots = new ArrayList<>();
        for (String entry : (listed == null ? "" : listed).split(File.pathSeparator, -1)) {
            String path = entry.isEmpty() ? "~/.julia" : entry;
            if (!path.startsWith("~/")) {
                depots.add(Path.of(path));
            } else if (home != null) {
                depots.add(Path.of(home, path.substring(2)));
            }
        }
        return depots;
    }
}
