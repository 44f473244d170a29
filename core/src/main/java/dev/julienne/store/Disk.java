package dev.julienne.store;

import dev.julienne.text.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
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
    private static final FileStatus ABSENT = new FileStatus(FileKind.ABSENT, 0, 0, false, false);
    static final Content NO_CONTENT = new Content(null, null, Answers.NONE);

    private final Map<String, FileStatus> statuses = new ConcurrentHashMap<>();
    private final Map<String, Long> textAnswers = new ConcurrentHashMap<>();
    private final Map<String, List<String>> listings = new ConcurrentHashMap<>();
    private final Map<String, String> realPaths = new ConcurrentHashMap<>();
    private final Map<String, Boolean> searchables = new ConcurrentHashMap<>();
    /** Passed on from one time to the next, so that an untouched file is not read again. */
    private final Map<String, StampedAnswer> stampedAnswers;

    /** A file's bytes, their text without a byte-order mark, and its checksum. */
    record Content(byte @Nullable [] bytes, @Nullable SourceText text, long answer) {}

    private record FileStatus(FileKind kind, long size, long stamp, boolean isSettled,
            boolean isLink) {}

    private record StampedAnswer(long stamp, long answer) {}

    Disk() {
        this(new ConcurrentHashMap<>());
    }

    private Disk(Map<String, StampedAnswer> stampedAnswers) {
        this.stampedAnswers = stampedAnswers;
    }

    /** The disk as it is from now on. */
    Disk later() {
        return new Disk(stampedAnswers);
    }

    FileKind kind(String path) {
        return status(path, false).kind();
    }

    Content content(String file) {
        FileStatus status = status(file, true);
        if (status.kind() == FileKind.FILE && status.size() <= MOST_BYTES) {
            try {
                byte[] bytes = FileContent.read(Path.of(file));
                Content content = contentOf(bytes);
                textAnswers.put(file, content.answer());
                if (status.isSettled()) {
                    stampedAnswers.put(file, new StampedAnswer(status.stamp(), content.answer()));
                }
                return content;
            } catch (IOException unreadable) {
                // It counts as having no text.
            }
        }
        textAnswers.put(file, Answers.NONE);
        return NO_CONTENT;
    }

    /** Notes what a file has just been seen to hold, which spares a reading for its checksum. */
    Content note(String file, byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            return NO_CONTENT;
        }
        Content content = contentOf(bytes);
        textAnswers.put(file, content.answer());
        return content;
    }

    boolean hasRead(String file) {
        return textAnswers.containsKey(file);
    }

    long textAnswer(String file) {
        Long known = textAnswers.get(file);
        if (known != null) {
            return known;
        }
        StampedAnswer earlier = stampedAnswers.get(file);
        return earlier != null && earlier.stamp() == status(file, true).stamp()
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
            File file = new File(path);
            String parent = file.getParent();
            real = parent == null || status(path, true).isLink() ? followed(path)
                    : new File(realPath(parent), file.getName()).getPath();
            realPaths.put(path, real);
        }
        return real;
    }

    private static String followed(String link) {
        try {
            return Path.of(link).toRealPath().toString();
        } catch (IOException | InvalidPathException dangling) {
            return link;
        }
    }

    private FileStatus status(String path, boolean isLikelyThere) {
        FileStatus status = statuses.get(path);
        if (status == null) {
            status = !isLikelyThere && isSurelyAbsent(new File(path)) ? ABSENT : lookAt(path);
            statuses.put(path, status);
        }
        return status;
    }

    /** Most paths whose kind is asked are absent, and an exception for each would be slow. */
    private boolean isSurelyAbsent(File path) {
        String parent = path.getParent();
        if (parent == null || path.exists()) {
            return false;
        }
        // Nothing seems to exist in a folder that may not be searched.
        Boolean searchable = searchables.get(parent);
        if (searchable == null) {
            searchable = new File(parent, ".").isDirectory();
            searchables.put(parent, searchable);
        }
        return searchable;
    }

    private static FileStatus lookAt(String path) {
        try {
            Path file = Path.of(path);
            BasicFileAttributes found =
                    Files.readAttributes(file, BasicFileAttributes.class,
                    LinkOption.NOFOLLOW_LINKS);
            // On Windows, a junction is "other".
            boolean isLink = found.isSymbolicLink() || found.isOther();
            if (isLink) {
                found = Files.readAttributes(file, BasicFileAttributes.class);
            }
            FileKind kind = found.isRegularFile() ? FileKind.FILE
                    : found.isDirectory() ? FileKind.FOLDER : FileKind.OTHER;
            long modified = found.lastModifiedTime().toMillis();
            long stamp = (modified * 1_000_003 + found.size()) * 1_000_003
                    + Objects.hashCode(found.fileKey());
            return new FileStatus(kind, found.size(), stamp,
                    modified < System.currentTimeMillis() - TICK_MILLIS, isLink);
        } catch (NoSuchFileException e) {
            return ABSENT;
        } catch (IOException | InvalidPathException e) {
            return new FileStatus(FileKind.OTHER, 0, 0, false, false);
        }
    }

    static Content contentOf(byte[] bytes) {
        int mark = BYTE_ORDER_MARK.length;
        boolean marked =
                bytes.length >= mark && Arrays.equals(bytes, 0, mark, BYTE_ORDER_MARK, 0, mark);
        SourceText text =
                SourceText.of(marked ? Arrays.copyOfRange(bytes, mark, bytes.length) : bytes);
        return new Content(bytes, text, Answers.of(text));
    }
}
