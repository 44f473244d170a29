package dev.julienne.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The entries of a folder. Their names spare a walk most of its looking for special files. */
final class FolderListing {
    final List<Path> entries = new ArrayList<>();
    final List<String> names = new ArrayList<>();
    /** Whether {@code .git} or {@code .gitignore} may be among them. */
    boolean mayHaveGitFiles;
    boolean mayHaveSettings;

    FolderListing(Path folder) throws IOException {
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                String path = entry.toString();
                String name = path.substring(path.lastIndexOf(File.separatorChar) + 1);
                entries.add(entry);
                names.add(name);
                // The file system may pay no heed to case.
                mayHaveGitFiles |= name.regionMatches(true, 0, ".git", 0, 4);
                mayHaveSettings |= name.regionMatches(true, name.length() - 5, ".toml", 0, 5);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
