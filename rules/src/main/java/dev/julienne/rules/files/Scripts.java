package dev.julienne.rules.files;

import dev.julienne.pkg.ProjectFile;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Repository;
import dev.julienne.store.FileView;
import dev.julienne.syntax.NameCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The scripts and notebooks of a repository that may run in one package's environment. */
final class Scripts {
    /** These have rules of their own. */
    private static final List<String> PACKAGE_FOLDERS = List.of("src", "ext", "test");

    private Scripts() {}

    /** Takes each package that a script names out of {@code packages}. */
    static void removeNamed(Set<String> packages, ProjectFile project, RuleContext context) {
        if (packages.isEmpty()) {
            return;
        }
        List<Path> scripts = new ArrayList<>(notebooksIn(project.folder(), 2, context.files()));
        for (Path file : Repository.of(context).files()) {
            if (file.toString().endsWith(".jl") && PACKAGE_FOLDERS.stream()
                    .noneMatch(folder -> file.startsWith(project.folder().resolve(folder)))) {
                scripts.add(file);
            }
        }
        for (int i = 0; i < scripts.size() && !packages.isEmpty(); i++) {
            ProjectFile environment = context.pkg().homeOf(scripts.get(i)).environment();
            if (environment == null || environment.path().equals(project.path())) {
                String text = String.valueOf(context.files().text(scripts.get(i)));
                packages.removeIf(name -> hasWord(text, name));
            }
        }
    }

    private static List<Path> notebooksIn(Path folder, int levels, FileView files) {
        List<Path> notebooks = new ArrayList<>();
        for (String name : files.list(folder)) {
            if (name.endsWith(".ipynb")) {
                notebooks.add(folder.resolve(name));
            } else if (levels > 0 && name.indexOf('.') < 0) {
                notebooks.addAll(notebooksIn(folder.resolve(name), levels - 1, files));
            }
        }
        return notebooks;
    }

    private static boolean hasWord(String text, String word) {
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
            boolean startsName = at == 0 || !NameCharacters.isPart(text.charAt(at - 1));
            if (startsName && NameCharacters.end(text, at) == at + word.length()) {
                return true;
            }
        }
        return false;
    }
}
