package dev.julienne.spotless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.julienne.engine.RuleSet;
import dev.julienne.project.Project;
import dev.julienne.rule.Rule;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that decides the step's answers, but for the file itself. Spotless passes over the files that
 * it found clean for as long as this stays the same.
 *
 * @param inputs the text of each file of settings that may apply, and a stamp of each jar of rules
 */
record StepState(StepOptions options, String version, String inputs) implements Serializable {
    static StepState of(StepOptions options) throws IOException, URISyntaxException {
        Map<Path, String> inputs = new TreeMap<>();
        Path folder = Path.of(options.folder());
        for (Path above = folder; above != null; above = above.getParent()) {
            readFolder(above, inputs);
        }
        readBelow(folder, inputs);
        if (options.configFile() != null) {
            read(Path.of(options.configFile()), inputs);
        }
        stamp(Project.class, inputs);
        for (Rule rule : RuleSet.load(Project.class.getClassLoader()).rules()) {
            stamp(rule.getClass(), inputs);
        }
        return new StepState(options, Project.version(), inputs.toString());
    }

    private static void readBelow(Path top, Map<Path, String> inputs) throws IOException {
        Files.walkFileTree(top.toRealPath(), new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                if (folder.endsWith(".git") || (folder.endsWith("target")
                        && Files.exists(folder.resolveSibling("pom.xml")))) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                readFolder(folder, inputs);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private static void readFolder(Path folder, Map<Path, String> inputs) {
        for (String name : Project.settingsFileNames()) {
            read(folder.resolve(name), inputs);
        }
    }

    private static void read(Path file, Map<Path, String> inputs) {
        try {
            if (Files.isRegularFile(file)) {
                inputs.put(file, Files.readString(file, ISO_8859_1));
            }
        } catch (IOException e) {
            // The step reports this once it meets a file that needs it.
            inputs.put(file, e.toString());
        }
    }

    /** A jar that is installed again keeps its version. */
    private static void stamp(Class<?> type, Map<Path, String> inputs) throws URISyntaxException {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source != null && "file".equals(source.getLocation().getProtocol())) {
            File jar = new File(source.getLocation().toURI());
            inputs.put(jar.toPath(), jar.length() + " " + jar.lastModified());
        }
    }
}
