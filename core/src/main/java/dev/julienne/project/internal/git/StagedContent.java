package dev.julienne.project.internal.git;

import dev.julienne.store.FileContent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What git is about to commit, where that is new or differs from the work tree. */
public final class StagedContent {
    private static final String REGULAR_MODES = "100";
    private static final String LINK_MODE = "120000";

    /** The regular files that the commit adds or changes. */
    public final Set<Path> changed = new TreeSet<>();
    /** The staged content of those, and of the files that have been edited since. */
    public final Map<Path, byte[]> contents = new HashMap<>();
    /** The files of the work tree that git neither tracks nor ignores. */
    public final List<Path> untracked = new ArrayList<>();
    private final Map<Path, Path> links = new HashMap<>();
    private final Path root;
    private final Git git;

    /**
     * Asks git.
     *
     * @param environment in a hook, it names the index of the commit under way
     * @param matters picks the files whose content is of interest
     */
    public StagedContent(Path folder, Map<String, String> environment, Predicate<Path> matters)
            throws IOException {
        String up = Git.asInvoked(folder, environment).run("rev-parse", "--show-cdup").strip();
        root = folder.resolve(up).normalize();
        git = Git.asInvoked(root, environment);
        Set<String> wanted = new TreeSet<>();
        for (RawDiffLine staged : differences("diff", "--cached", "--no-relative", "--no-renames",
                "--diff-filter=AMT", "--raw", "-z")) {
            Path path = root.resolve(staged.name());
            if (staged.newMode().startsWith(REGULAR_MODES)) {
                changed.add(path);
                if (matters.test(path)) {
                    wanted.add(staged.name());
                }
            }
        }
        if (changed.isEmpty()) {
            return;
        }
        for (RawDiffLine edited : differences("diff-files", "--diff-filter=MTD", "--raw", "-z")) {
            String mode = edited.oldMode();
            if ((mode.startsWith(REGULAR_MODES) || mode.equals(LINK_MODE))
                    && matters.test(root.resolve(edited.name()))) {
                wanted.add(edited.name());
            }
        }
        for (String name : git.fields("ls-files", "--others", "--exclude-standard", "-z")) {
            untracked.add(root.resolve(name));
        }
        read(List.copyOf(wanted));
        followLinks();
    }

    private record RawDiffLine(String oldMode, String newMode, String name) {}

    /** Reads pairs of fields like {@code :100644 100644 1a2b 3c4d M} and a name. */
    private List<RawDiffLine> differences(String... command) throws IOException {
        List<String> fields = git.fields(command);
        List<RawDiffLine> differences = new ArrayList<>();
        for (int i = 0; i + 1 < fields.size(); i += 2) {
            String[] words = fields.get(i).substring(1).split(" ");
            differences.add(new RawDiffLine(words[0], words[1], fields.get(i + 1)));
        }
        return differences;
    }

    /** Goes by way of a checkout, which applies the repository's line endings and filters. */
    private void read(List<String> names) throws IOException {
        Path scratch = Files.createTempDirectory("julienne-staged");
        try {
            checkOut(names, "--prefix=" + scratch.toString().replace(File.separatorChar, '/')
                    + "/");
            for (String name : names) {
                Path copy = scratch.resolve(name);
                Path path = root.resolve(name);
                if (Files.isSymbolicLink(copy)) {
                    links.put(path, path.resolveSibling(Files.readSymbolicLink(copy)).normalize());
                } else {
                    contents.put(path, FileContent.read(copy));
                }
            }
        } finally {
            try (Stream<Path> copies = Files.walk(scratch)) {
                copies.sorted(Comparator.reverseOrder()).forEach(copy -> copy.toFile().delete());
            }
        }
    }

    private void checkOut(List<String> names, String prefix) throws IOException {
        try {
            git.feed(names, "checkout-index", "--ignore-skip-worktree-bits", "--force", prefix,
                    "-z", "--stdin");
        } catch (IOException tooOld) {
            // Git before 2.36 neither knows that option nor needs it for a sparse checkout.
            git.feed(names, "checkout-index", "--force", prefix, "-z", "--stdin");
        }
    }

    /** Gives a link that the work tree has lost the content of its target. */
    private void followLinks() throws IOException {
        for (Map.Entry<Path, Path> link : links.entrySet()) {
            Path target = link.getValue();
            if (contents.containsKey(target)) {
                contents.put(link.getKey(), contents.get(target));
            } else if (Files.isRegularFile(target)) {
                contents.put(link.getKey(), FileContent.read(target));
            }
        }
    }
}
