package dev.julienne.rules.internal;

import dev.julienne.rule.RuleContext;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The Julia and Markdown files around a package: its own, its scripts, and its sibling packages.
 *
 * @param isComplete false if the repository has too many folders to be searched
 */
public record Repository(List<Path> files, boolean isComplete) {
    /** As in {@code lib/solvers/Engine}. */
    private static final int DEEPEST_PACKAGE = 3;
    private static final int MOST_FOLDERS = 5_000;
    private static final Recipe<Repository> AT_ROOT = Repository::read;

    /** It has no files outside a project. */
    public static Repository of(RuleContext context) {
        Path project = context.pkg().home().root();
        return project == null ? new Repository(List.of(), true)
                : context.files().shared(AT_ROOT, rootAbove(project, context));
    }

    /** The top of the checkout; in a copy without git's folder, the outermost project. */
    private static Path rootAbove(Path project, RuleContext context) {
        Path root = project;
        Path folder = project;
        for (int level = 0; folder != null && level <= DEEPEST_PACKAGE; level++) {
            if (context.files().exists(folder.resolve(".git"))) {
                return folder;
            }
            root = folder.equals(context.pkg().homeOf(folder.resolve("*")).root()) ? folder : root;
            folder = folder.getParent();
        }
        return root;
    }

    private static Repository read(Path root, FileView view) {
        List<Path> files = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(root));
        while (!folders.isEmpty() && seen.size() < MOST_FOLDERS) {
            Path folder = folders.removeFirst();
            if (!seen.add(view.realPath(folder))) {
                continue;
            }
            for (String name : view.list(folder)) {
                boolean isText = name.endsWith(".jl") || name.endsWith(".md");
                // Data files are many, and a folder has no dot in its name but for `Name.jl`.
                if (name.equals("node_modules") || (name.indexOf('.') >= 0 && !isText)) {
                    continue;
                }
                Path path = folder.resolve(name);
                if (view.isFolder(path)) {
                    folders.addLast(path);
                } else if (isText) {
                    files.add(path);
                }
            }
        }
        return new Repository(List.copyOf(files), folders.isEmpty());
    }
}
