package dev.julienne.pkg;

import dev.julienne.outline.Wildcard;
import dev.julienne.store.FileView;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What git ignores or keeps in a submodule. A checkout lacks that, and the build may have it. */
public final class IgnoredNames {
    private final List<Wildcard> names = new ArrayList<>();

    /** Reads the lists that lie in these folders. */
    public IgnoredNames(List<Path> folders, FileView files) {
        for (Path folder : folders) {
            read(files.text(folder.resolve(".gitignore")));
            read(files.text(folder.resolve(".gitmodules")));
        }
    }

    /** Keeps the last name of each line that is more than stars. */
    private void read(@Nullable SourceText list) {
        for (int number = 1; list != null && number <= list.lineCount(); number++) {
            String line = list.slice(list.lineStart(number), list.lineEnd(number)).strip();
            String last = "";
            for (String name : line.replace("path = ", "").split("/", -1)) {
                last = name.replace("*", "").isEmpty() ? last : name;
            }
            if (!last.isEmpty() && !line.startsWith("#") && !line.startsWith("!")) {
                names.add(new Wildcard(last.replace('*', Wildcard.HOLE)));
            }
        }
    }

    /** Whether a line matches the file at a relative path, or one of its folders. */
    public boolean mayCover(String path) {
        for (String part : path.split("/", -1)) {
            for (Wildcard name : names) {
                if (name.matches(part)) {
                    return true;
                }
            }
        }
        return false;
    }
}
