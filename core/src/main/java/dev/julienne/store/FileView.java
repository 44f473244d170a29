package dev.julienne.store;

import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One asker's way to a {@link FileStore}. It notes each question, so that the cache and the
 * language server know when to ask again. Nothing here throws for a missing or unreadable file.
 * Thread-safe.
 */
public final class FileView {
    private final FileStore store;
    /** If a file is saved meanwhile, a question has two answers here, and one of them fails. */
    private final Set<Fact> facts = new LinkedHashSet<>();
    private final Set<Basis> parts = new LinkedHashSet<>();

    /** The views of shared objects that are still asking. */
    private final List<FileView> helpers = new ArrayList<>(0);

    FileView(FileStore store) {
        this.store = store;
    }

    /**
     * The text of a file, without a byte-order mark. Null unless it is a readable regular file of
     * at most 16 MiB. Each call may read it anew.
     */
    public @Nullable SourceText text(Path file) {
        String name = FileStore.nameOf(file);
        Disk.Content content = store.content(name);
        note(Question.Topic.TEXT, name, content.answer());
        return content.text();
    }

    public FileKind kind(Path path) {
        String name = FileStore.nameOf(path);
        FileKind kind = store.kind(name);
        note(Question.Topic.KIND, name, Answers.of(kind));
        return kind;
    }

    /** False only if there is surely nothing. */
    public boolean exists(Path path) {
        return kind(path) != FileKind.ABSENT;
    }

    public boolean isFile(Path path) {
        return kind(path) == FileKind.FILE;
    }

    public boolean isFolder(Path path) {
        return kind(path) == FileKind.FOLDER;
    }

    /** The names in a folder, sorted; none if it is no readable folder. */
    public List<String> list(Path folder) {
        String name = FileStore.nameOf(folder);
        List<String> names = store.list(name);
        note(Question.Topic.LISTING, name, Answers.of(names));
        return names;
    }

    /** The path with its links followed. A walk of folders needs it, to stay out of a loop. */
    public Path realPath(Path path) {
        String name = FileStore.nameOf(path);
        String real = store.realPath(name);
        note(Question.Topic.REAL_PATH, name, Answers.of(real));
        return Path.of(real);
    }

    /** An environment variable, or null if it is not set. */
    public @Nullable String variable(String name) {
        String value = store.variable(name);
        note(Question.Topic.VARIABLE, name, Answers.of(value));
        return value;
    }

    /** What the recipe makes of a path. The asker comes to rest on all that this rests on. */
    public <T> T shared(Recipe<T> recipe, Path path) {
        Memo<T> made = store.shared(recipe, FileStore.nameOf(path));
        restOn(made.basis());
        return made.value();
    }

    /**
     * Says that the asker is about to need these results, so that threads which are waiting can
     * make them meanwhile. The recipe must use no other recipe.
     */
    public void expect(Recipe<?> recipe, Collection<Path> paths) {
        for (Path path : paths) {
            store.expect(new Query(recipe, FileStore.nameOf(path)));
        }
    }

    /**
     * An object for all askers of this store, and of no later one. It keeps the view that it is
     * made with, so whoever uses it must {@link #restOn} that view's basis. The maker asks nothing.
     */
    public <T> T memo(Object key, Class<T> type, Function<FileView, T> maker) {
        return type.cast(store.memos.computeIfAbsent(key, it -> maker.apply(store.view())));
    }

    /** Notes that the asker uses a result which was made with another view. */
    public synchronized void restOn(Basis basis) {
        if (!basis.isEmpty()) {
            parts.add(basis);
        }
    }

    /** Notes that the asker uses all that is made with another view, from now on too. */
    public synchronized void restOn(FileView helper) {
        helpers.add(helper);
    }

    /** All that has been asked so far. */
    public synchronized Basis basis() {
        for (FileView helper : helpers) {
            restOn(helper.basis());
        }
        if (facts.isEmpty() && parts.size() <= 1) {
            return parts.isEmpty() ? Basis.EMPTY : parts.iterator().next();
        }
        return new Basis(facts.toArray(new Fact[0]), parts.toArray(new Basis[0]));
    }

    private synchronized void note(Question.Topic topic, String subject, long answer) {
        facts.add(new Fact(new Question(topic, subject), answer));
    }
}
