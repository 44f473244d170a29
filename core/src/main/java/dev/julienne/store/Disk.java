package dev.julienne.store;

import dev.julienne.text.SourceText;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The disk at one time. It remembers what it has seen, but for the texts. Thread-safe. */
final class Disk {
    /** Names come from untrusted source, so a device, a pipe or a huge file is passed over. */
    private static final int MOST_BYTES = 16 << 20;
    /** Two saves within this time may leave the same time stamp, on the coarsest file system. */
    private static final long TICK_MILLIS = 2000;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    static final Content NO_CONTENT = new Content(null, Answers.NONE);

    private final Map<String, Status> statuses = new ConcurrentHashMap<>();
    private final Map<String, Long> textAnswers = new ConcurrentHashMap<>();
    private final Map<String, List<String>> listings = new ConcurrentHashMap<>();
    private final Map<String, String> realPaths = new ConcurrentHashMap<>();
    /** Passed on from one time to the next, so that an untouched file is not read again. */
    private final Map<String, Reading> readings;

    /** A text, and its checksum. */
    record Content(@Nullable SourceText text, long answer) {}

    private record Status(FileKind kind, long size, long stamp, boolean isSettled) {}

    private record Reading(long stamp, long answer) {}

    Disk() {
        this(new ConcurrentHashMap<>());
    }

    private Disk(Map<String, Reading> readings) {
        this.readings = readings;
    }

    /** The disk as it is from now on. */
    Disk later() {
        return new Disk(readings);
    }

    FileKind kind(String path) {
        return status(path).kind();
    }

    Content content(String file) {
        Status status = status(file);
        Content content = status.kind() == FileKind.FILE && status.size() <= MOST_BYTES
                ? read(file) : NO_CONTENT;
        textAnswers.put(file, content.answer());
        if (status.isSettled() && content.text() != null) {
            readings.put(file, new Reading(status.stamp(), content.answer()));
        }
        return content;
    }

    long textAnswer(String file) {
        Long known = textAnswers.get(file);
        if (known != null) {
            return known;
        }
        Reading earlier = readings.get(file);
        return earlier != null && earlier.stamp() == status(file).stamp()
                ? earlier.answer() : content(file).answer();
    }

    List<String> list(String folder) {
        List<String> names = listings.get(folder);
        if (names == null) {
            String[] found = new File(folder).list();
            if (found != null) {
                Arrays.sort(found);
            }
            names = found == null ? List.of() : List.of(found);
            listings.put(folder, names);
        }
        return names;
    }

    String realPath(String path) {
        String real = realPaths.get(path);
        if (real == null) {
            try {
                real = Path.of(path).toRealPath().toString();
            } catch (IOException | InvalidPathException absent) {
                real = path;
            }
            realPaths.put(path, real);
        }
        return real;
    }

    private Status status(String path) {
        Status status = statuses.get(path);
        if (status == null) {
            status = lookAt(path);
            statuses.put(path, status);
        }
        return status;
    }

    private static Status lookAt(String path) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(Path.of(path), BasicFileAttributes.class);
            FileKind kind = found.isRegularFile() ? FileKind.FILE
                    : found.isDirectory() ? FileKind.FOLDER : FileKind.OTHER;
            long modified = found.lastModifiedTime().toMillis();
            long stamp = (modified * 1_000_003 + found.size()) * 1_000_003
                    + Objects.hashCode(found.fileKey());
            return new Status(kind, found.size(), stamp,
                    modified < System.currentTimeMillis() - TICK_MILLIS);
        } catch (NoSuchFileException e) {
            return new Status(FileKind.ABSENT, 0, 0, false);
        } catch (IOException | InvalidPathException e) {
            return new Status(FileKind.OTHER, 0, 0, false);
        }
    }

    private static Content read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return contentOf(in.readAllBytes());
        } catch (IOException unreadable) {
            return NO_CONTENT;
        }
    }

    static Content contentOf(byte[] bytes) {
        int mark = BYTE_ORDER_MARK.length;
        boolean marked =
                bytes.length >= mark && Arrays.equals(bytes, 0, mark, BYTE_ORDER_MARK, 0, mark);
        SourceText text =
                SourceText.of(marked ? Arrays.copyOfRange(bytes, mark, bytes.length) : bytes);
        return new Content(text, Answers.of(text));
    }
}
