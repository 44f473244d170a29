package dev.julienne.spotless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.julienne.engine.RuleSet;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.SourceFile;
import dev.julienne.project.Task;
import dev.julienne.rule.Rule;
import dev.julienne.store.FileStore;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;

/**
 * All that decides the step's answers, but for the file itself. Spotless passes over the files that
 * it found clean for as long as this, serialized, stays the same. That form holds no absolute path
 * and no time, so it is the same in every checkout.
 */
final class StepState implements Serializable {
    private static final long serialVersionUID = 1L;

    final transient StepOptions options;
    private final String fingerprint;

    /**
     * The state with the options, which is what Gradle's configuration cache must bring back. Maven
     * takes its fingerprint from this.
     */
    record Stored(StepOptions options, String fingerprint) implements Serializable {
        static Stored of(StepOptions options) throws IOException, URISyntaxException {
            return new Stored(options, String.join("\n", Project.version(), options.style(),
                    options.lineLength(), settingsFiles(options), ruleJars(),
                    options.lint() ? findings(options) : "no lint"));
        }
    }

    StepState(Stored stored) {
        options = stored.options();
        fingerprint = stored.fingerprint();
    }

    @Override
    public String toString() {
        return fingerprint;
    }

    /** The text of each file of settings that may apply, by its path from the folder. */
    private static String settingsFiles(StepOptions options) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        Path folder = Path.of(options.folder()).toRealPath();
        Path repository = Project.repositoryOf(folder);
        for (Path above = folder.getParent(); above != null
                && (repository == null || above.startsWith(repository)); above =
                above.getParent()) {
            readFolder(folder, above, texts);
        }
        Files.walkFileTree(folder, new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                if (inner.endsWith(".git") || isBuildFolder(inner)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                readFolder(folder, inner, texts);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
        String named = options.configFile();
        return texts + (named == null ? "" : "\n" + textOf(Path.of(named)));
    }

    private static boolean isBuildFolder(Path folder) {
        return folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"));
    }

    private static void readFolder(Path top, Path folder, Map<String, String> texts) {
        for (String name : Project.settingsFileNames()) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file)) {
                texts.put(nameOf(top.relativize(file)), textOf(file));
            }
        }
    }

    private static String nameOf(Path relative) {
        return relative.toString().replace(File.separatorChar, '/');
    }

    private static String textOf(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            // The step reports this once it meets a file that needs it.
            return "unreadable";
        }
    }

    /** The checksums of the jars of Julienne and of its rules, which may change in one version. */
    private static String ruleJars() throws IOException, URISyntaxException {
        List<Class<?>> types = new ArrayList<>(List.of(Project.class));
        for (Rule rule : RuleSet.load(Project.class.getClassLoader()).rules()) {
            types.add(rule.getClass());
        }
        Set<Path> jars = new HashSet<>();
        Set<Long> checksums = new TreeSet<>();
        for (Class<?> type : types) {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            Path jar = source != null && "file".equals(source.getLocation().getProtocol())
                    ? Path.of(source.getLocation().toURI()) : null;
            if (jar != null && jars.add(jar) && Files.isRegularFile(jar)) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(jar));
                checksums.add(checksum.getValue());
            }
        }
        return checksums.toString();
    }

    /**
     * The files that have findings. An edit or a deletion anywhere, even in a dependency, may give
     * an untouched file its first, and Spotless must then look at that file again.
     */
    private static String findings(StepOptions options) {
        try {
            Project project = options.project().withStore(FileStore.ofDisk());
            return project.findFiles(Task.LINT, List.of(Path.of(".")), false).files()
                    .parallelStream().map(SourceFile::path)
                    .filter(file -> !isBuilt(Path.of(options.folder()), file)
                            && fails(project.processFile(Task.LINT, file, null)))
                    .map(StepState::nameOf).toList().toString();
        } catch (ConfigurationException e) {
            // The step reports this for every file.
            return "broken settings";
        }
    }

    private static boolean fails(Report report) {
        return report.diagnostics().stream()
                .anyMatch(finding -> finding.severity().isAtLeast(report.failOn()));
    }

    private static boolean isBuilt(Path folder, Path file) {
        Path parent = file.getParent();
        return parent != null && (isBuildFolder(folder.resolve(parent)) || isBuilt(folder, parent));
    }
}
