package dev.julienne.store;

import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Checksum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files as they are at one time: the disk, under any buffers that stand in for it. Thread-safe.
 *
 * <p>A store does not notice later changes to the disk: {@link #refreshed} gives one that does.
 * Stores that descend from one another pass on the results of recipes, as far as those still hold.
 */
public final class FileStore {
    private static final int MOST_KEPT = 16 << 20;

    final Map<Object, Object> memos = new ConcurrentHashMap<>();
    private final Map<String, String> environment;
    private final Disk disk;
    private final Buffers buffers;
    private KeptTexts texts = KeptTexts.NONE;
    private final Map<Query, Memo<?>> latest;
    private final @Nullable Archive archive;
    private final QueryScheduler scheduler = new QueryScheduler();
    private final Map<String, Recipe<?>> recipesByName;
    private final BasisChecker checker = new BasisChecker(this);

    private FileStore(Map<String, String> environment, Disk disk, Buffers buffers,
            Map<Query, Memo<?>> latest, Map<String, Recipe<?>> recipesByName,
            @Nullable Archive archive) {
        this.environment = environment;
        this.disk = disk;
        this.buffers = buffers;
        this.latest = latest;
        this.recipesByName = recipesByName;
        this.archive = archive;
    }

    /** The disk, with the environment of this process. */
    public static FileStore ofDisk() {
        return ofDisk(System.getenv());
    }

    public static FileStore ofDisk(Map<String, String> environment) {
        return new FileStore(environment, new Disk(), Buffers.NONE, new ConcurrentHashMap<>(),
                new ConcurrentHashMap<>(), null);
    }

    /** A store that looks at the disk anew, and has no buffers. */
    public FileStore refreshed() {
        return new FileStore(environment, disk.later(), Buffers.NONE, latest, recipesByName,
                archive);
    }

    /**
     * A store of the same files, which shares no result of a recipe with this one. It keeps some
     * megabytes of what it reads, so it suits one pass over one repository.
     */
    public FileStore withoutResults() {
        FileStore store = new FileStore(
                environment, disk, buffers, new ConcurrentHashMap<>(), recipesByName, archive);
        store.texts = new KeptTexts(Math.min(MOST_KEPT, Runtime.getRuntime().maxMemory() / 32));
        return store;
    }

    /** A store that keeps the results of each {@link StoredRecipe} in an archive too. */
    public FileStore archivingIn(Archive results) {
        return new FileStore(environment, disk, buffers, latest, recipesByName, results);
    }

    /** A store in which a file has this text. It is this one, if the file has that text already. */
    public FileStore with(Path file, SourceText text) {
        return with(Map.of(file, text));
    }

    /** The same for several files. */
    public FileStore with(Map<Path, SourceText> texts) {
        Map<String, Disk.Content> differing = new HashMap<>();
        for (Map.Entry<Path, SourceText> entry : texts.entrySet()) {
            String name = nameOf(entry.getKey());
            if (!isKept(name, entry.getValue())) {
                Disk.Content content = Disk.contentOf(entry.getValue().bytes());
                if (content.answer() != textAnswer(name)) {
                    differing.put(name, content);
                }
            }
        }
        return under(differing);
    }

    private boolean isKept(String file, SourceText text) {
        Disk.Content kept = buffers.content(file) == null ? texts.get(file) : null;
        return kept != null && Objects.equals(text, kept.text());
    }

    /** A store in which these files do not exist. */
    public FileStore without(Collection<Path> files) {
        Map<String, Disk.Content> gone = new HashMap<>();
        for (Path file : files) {
            gone.put(nameOf(file), Disk.NO_CONTENT);
        }
        return under(gone);
    }

    private FileStore under(Map<String, Disk.Content> added) {
        return added.isEmpty() ? this : new FileStore(
                environment, disk, buffers.with(added), latest, recipesByName, archive);
    }

    /**
     * The bytes of a file on the disk, whatever the buffers say, for a task on that file. The store
     * then knows whether the text has changed without reading it again.
     */
    public byte[] read(Path file) throws IOException {
        // After a link, `..` leads elsewhere than its name says.
        if (file.toString().contains("..")) {
            return FileContent.read(file);
        }
        String name = nameOf(file);
        Disk.Content kept = texts.get(name);
        byte[] bytes = kept == null ? null : kept.bytes();
        if (bytes == null) {
            bytes = FileContent.read(file);
            texts.offer(name, disk.note(name, bytes));
        }
        return bytes;
    }

    /** An archived basis has only a recipe's name, so it is lenient only once this is called. */
    public void introduce(FingerprintedRecipe<?> recipe) {
        recipesByName.putIfAbsent(recipe.name(), recipe);
    }

    @Nullable Recipe<?> recipeNamed(String name) {
        return recipesByName.get(name);
    }

    /** A view for a new asker. */
    public FileView view() {
        return new FileView(this);
    }

    /** Whether every question of the basis still has the answer that it had. */
    public boolean upholds(Basis basis) {
        return current(basis) != null;
    }

    @Nullable Basis current(Basis basis) {
        return checker.current(basis);
    }

    long answer(Question question) {
        String subject = question.subject;
        return switch (question.topic) {
            case KIND -> Answers.of(kind(subject));
            case TEXT -> textAnswer(subject);
            case LISTING -> Answers.of(list(subject));
            case REAL_PATH -> Answers.of(realPath(subject));
            case VARIABLE -> Answers.of(variable(subject));
        };
    }

    private long textAnswer(String file) {
        Disk.Content buffer = buffers.content(file);
        if (buffer != null) {
            return buffer.answer();
        }
        // A text that must be read for its checksum is kept for the file's own turn.
        boolean isKept = texts != KeptTexts.NONE && !disk.hasRead(file);
        return isKept ? content(file).answer() : disk.textAnswer(file);
    }

    static String nameOf(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    Disk.Content content(String file) {
        Disk.Content buffer = buffers.content(file);
        Disk.Content content = buffer != null ? buffer : texts.get(file);
        if (content == null) {
            content = disk.content(file);
            texts.offer(file, content);
        }
        return content;
    }

    FileKind kind(String path) {
        FileKind kind = buffers.kind(path);
        return kind != null ? kind : disk.kind(path);
    }

    List<String> list(String folder) {
        return buffers.list(folder, disk.list(folder));
    }

    String realPath(String path) {
        return disk.realPath(path);
    }

    @Nullable String variable(String name) {
        return environment.get(name);
    }

    void expect(Query query) {
        scheduler.expect(query);
    }

    @SuppressWarnings("unchecked") // Equal recipes make results of one type.
    <T> Memo<T> shared(Recipe<T> recipe, String path) {
        Query query = new Query(recipe, path);
        Memo<?> made = scheduler.result(query);
        if (made != null) {
            return (Memo<T>) made;
        }
        for (Query other = scheduler.await(query); other != null; other = scheduler.await(query)) {
            try {
                shared(other.recipe, other.path);
            } catch (RuntimeException | StackOverflowError e) {
                // Whoever expects the result will meet this too, and can say where it arose.
            }
        }
        made = scheduler.result(query);
        if (made == null) {
            try {
                Memo<?> earlier = latest.get(query);
                made = earlier != null && upholds(earlier.basis()) ? earlier : obtain(recipe, path);
                latest.put(query, made);
            } finally {
                scheduler.finish(query, made);
            }
        }
        return (Memo<T>) made;
    }

    private <T> Memo<T> obtain(Recipe<T> recipe, String path) {
        if (archive == null || !(recipe instanceof StoredRecipe<T> stored)) {
            return make(recipe, path);
        }
        long key = Checksum.of(stored.name() + "\n" + path);
        Memo<byte[]> kept = archive.upheld(key, this);
        if (kept != null) {
            return new Memo<>(stored.decode(kept.value()), kept.basis());
        }
        Memo<T> made = make(recipe, path);
        archive.put(key, stored.encode(made.value()), made.basis());
        return made;
    }

    private <T> Memo<T> make(Recipe<T> recipe, String path) {
        FileView files = view();
        T value = recipe.make(Path.of(path), files);
        if (recipe instanceof FingerprintedRecipe<T> printing) {
            introduce(printing);
            // An archive needs it in the end, and until then it would keep the result in memory.
            Fingerprint fingerprint = archive != null
                    ? new Fingerprint(printing.name(), path, printing.fingerprint(value))
                    : new Fingerprint(printing.name(), path, () -> printing.fingerprint(value));
            return new Memo<>(value, files.basis().withFingerprint(fingerprint));
        }
        return new Memo<>(value, files.basis());
    }
}
