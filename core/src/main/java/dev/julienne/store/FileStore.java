package dev.julienne.store;

import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Checksum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files as they are at one time: the disk, under any buffers that stand in for it. Thread-safe.
 *
 * <p>A store does not notice later changes to the disk: {@link #refreshed} gives one that does.
 * Stores that descend from one another pass on the results of recipes, as far as those still hold.
 */
public final class FileStore {
    private final Map<String, String> environment;
    private final Disk disk;
    private final Buffers buffers;
    private final Map<Order, Made<?>> latest;
    private final @Nullable Archive archive;
    private final Orders orders = new Orders();
    /** Stands for this store, without keeping it in memory. */
    private final Object mark = new Object();
    private final Map<Basis, Boolean> verdicts = new ConcurrentHashMap<>();

    private FileStore(Map<String, String> environment, Disk disk, Buffers buffers,
            Map<Order, Made<?>> latest, @Nullable Archive archive) {
        this.environment = environment;
        this.disk = disk;
        this.buffers = buffers;
        this.latest = latest;
        this.archive = archive;
    }

    /** The disk, with the environment of this process. */
    public static FileStore ofDisk() {
        return ofDisk(System.getenv());
    }

    public static FileStore ofDisk(Map<String, String> environment) {
        return new FileStore(environment, new Disk(), Buffers.NONE, new ConcurrentHashMap<>(),
                null);
    }

    /** A store that looks at the disk anew, and has no buffers. */
    public FileStore refreshed() {
        return new FileStore(environment, disk.later(), Buffers.NONE, latest, archive);
    }

    /** A store that keeps the results of each {@link StoredRecipe} in an archive too. */
    public FileStore archivingIn(Archive results) {
        return new FileStore(environment, disk, buffers, latest, results);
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
            Disk.Content content = Disk.contentOf(entry.getValue().bytes());
            if (content.answer() != textAnswer(name)) {
                differing.put(name, content);
            }
        }
        return under(differing);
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
        return added.isEmpty()
                ? this : new FileStore(environment, disk, buffers.with(added), latest, archive);
    }

    /**
     * The bytes of a file on the disk, whatever the buffers say, for a task on that file. The store
     * then knows whether the text has changed without reading it again.
     */
    public byte[] read(Path file) throws IOException {
        // After a link, `..` leads elsewhere than its name says.
        return file.toString().contains("..") ? FileContent.read(file) : disk.bytes(file);
    }

    /** A view for a new asker. */
    public FileView view() {
        return new FileView(this);
    }

    /** Whether every question of the basis still has the answer that it had. */
    public boolean upholds(Basis basis) {
        Boolean known = verdicts.get(basis);
        if (known != null) {
            return known;
        }
        boolean holds = true;
        for (int i = 0; holds && i < basis.facts.length; i++) {
            holds = upholds(basis.facts[i]);
        }
        for (int i = 0; holds && i < basis.parts.length; i++) {
            holds = upholds(basis.parts[i]);
        }
        verdicts.put(basis, holds);
        return holds;
    }

    private boolean upholds(Fact fact) {
        if (fact.upheldBy != mark) {
            if (answer(fact.question) != fact.answer) {
                return false;
            }
            fact.upheldBy = mark;
        }
        return true;
    }

    private long answer(Question question) {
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
        return buffer != null ? buffer.answer() : disk.textAnswer(file);
    }

    static String nameOf(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    Disk.Content content(String file) {
        Disk.Content buffer = buffers.content(file);
        return buffer != null ? buffer : disk.content(file);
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

    void expect(Order order) {
        orders.expect(order);
    }

    @SuppressWarnings("unchecked") // Equal recipes make results of one type.
    <T> Made<T> shared(Recipe<T> recipe, String path) {
        Order order = new Order(recipe, path);
        Made<?> made = orders.result(order);
        if (made != null) {
            return (Made<T>) made;
        }
        for (Order chore = orders.await(order); chore != null; chore = orders.await(order)) {
            try {
                shared(chore.recipe, chore.path);
            } catch (RuntimeException | StackOverflowError e) {
                // Whoever expects the result will meet this too, and can say where it arose.
            }
        }
        made = orders.result(order);
        if (made == null) {
            try {
                Made<?> earlier = latest.get(order);
                made = earlier != null && upholds(earlier.basis()) ? earlier : obtain(recipe, path);
                latest.put(order, made);
            } finally {
                orders.finish(order, made);
            }
        }
        return (Made<T>) made;
    }

    private <T> Made<T> obtain(Recipe<T> recipe, String path) {
        if (archive == null || !(recipe instanceof StoredRecipe<T> stored)) {
            return make(recipe, path);
        }
        long key = Checksum.of(stored.name() + "\n" + path);
        Made<byte[]> kept = archive.upheld(key, this);
        if (kept != null) {
            return new Made<>(stored.decode(kept.value()), kept.basis());
        }
        Made<T> made = make(recipe, path);
        archive.put(key, stored.encode(made.value()), made.basis());
        return made;
    }

    private <T> Made<T> make(Recipe<T> recipe, String path) {
        FileView files = view();
        T value = recipe.make(Path.of(path), files);
        return new Made<>(value, files.basis());
    }
}
