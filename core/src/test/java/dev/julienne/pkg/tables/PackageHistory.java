package dev.julienne.pkg.tables;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reading;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One package, as its releases of recent years have it taken together. */
final class PackageHistory {
    private static final String FIRST_DAY = "2020-01-01";
    private static final Reading READING = new Reading(Dialect.STANDARD, Macros.STANDARD);
    /** No file is there: the sources are buffers, so that an unchanged one is outlined once. */
    private static final Path NOWHERE = Path.of("/no/such/package").toAbsolutePath();
    private static final Pattern PROJECT = Pattern.compile("((?:lib/)?[A-Z]\\w*/|)Project\\.toml");
    private static final Comparator<String> BY_VERSION =
            Comparator.comparing(PackageHistory::numbers, Arrays::compare);

    final String name;
    final String uuid;
    final Map<String, ModuleExports> modules = new TreeMap<>();
    final List<String> versions = new ArrayList<>();
    final GeneratedExports generatedExports = new GeneratedExports();
    /** What any file of its source defines, even one that only a computed path leads to. */
    final Set<String> ownNames = new HashSet<>();
    private final String folder;
    private final Map<Path, String> ids = new HashMap<>();
    private FileStore store = FileStore.ofDisk(Map.of());

    private PackageHistory(String name, String uuid, String folder) {
        this.name = name;
        this.uuid = uuid;
        this.folder = folder;
    }

    /** The packages at the top of a repository, in its folders, and in {@code lib}; unread. */
    static List<PackageHistory> allIn(Repository repository) throws IOException {
        List<PackageHistory> found = new ArrayList<>();
        Map<String, String> files = repository.files("HEAD", ".");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Matcher path = PROJECT.matcher(file.getKey());
            byte[] project = path.matches() ? repository.read(file.getValue()) : null;
            String name = value(project, "name");
            String uuid = value(project, "uuid");
            if (name != null && uuid != null && value(project, "version") != null
                    && files.containsKey(path.group(1) + "src/" + name + ".jl")) {
                found.add(new PackageHistory(name, uuid, path.group(1)));
            }
        }
        return found;
    }

    private static @Nullable String value(byte @Nullable [] project, String key) {
        Matcher line = Pattern.compile("(?m)^" + key + " *= *\"([^\"]+)\"")
                .matcher(project == null ? "" : text(project));
        return line.find() ? line.group(1) : null;
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }

    void read(Repository repository) throws IOException {
        for (String commit : releases(repository.tags())) {
            // A package may have moved from the top of its repository into a folder.
            for (String place : List.of(folder, "")) {
                byte[] project = repository.read(commit + ":" + place + "Project.toml");
                String version = value(project, "version");
                if (uuid.equals(value(project, "uuid")) && version != null) {
                    versions.add(version.replaceAll("^v|[-+].*", ""));
                    readRelease(repository, commit, place);
                    break;
                }
            }
        }
        versions.sort(BY_VERSION);
        store = FileStore.ofDisk(Map.of());
        generatedExports.finish();
    }

    void addAll(PackageHistory other) {
        other.modules.forEach((fullName, module) ->
                modules.computeIfAbsent(fullName, it -> new ModuleExports()).addAll(module));
        versions.addAll(other.versions);
        versions.sort(BY_VERSION);
        generatedExports.addAll(other.generatedExports);
        ownNames.addAll(other.ownNames);
    }

    /** The last tag of each half year and of each breaking series, and then the newest commit. */
    private List<String> releases(List<Repository.Tag> tags) {
        Pattern own = Pattern.compile("(?:" + name + "-)?v(\\d{1,6}\\.\\d{1,6}\\.\\d{1,6})");
        Map<String, Repository.Tag> byVersion = new TreeMap<>(BY_VERSION);
        for (Repository.Tag tag : tags) {
            Matcher version = own.matcher(tag.name());
            if (version.matches()) {
                byVersion.merge(version.group(1), tag,
                        (one, other) -> one.name().startsWith(name) ? one : other);
            }
        }
        Map<String, String> lastOfPeriod = new LinkedHashMap<>();
        byVersion.forEach((version, tag) -> {
            int[] numbers = numbers(version);
            String half = tag.day().substring(0, 4) + (tag.day().substring(5).compareTo("07") < 0);
            String series = numbers[0] + "." + (numbers[0] == 0 ? numbers[1] : 0);
            lastOfPeriod.put(tag.day().compareTo(FIRST_DAY) < 0 ? "" : half + series, tag.name());
        });
        List<String> commits = new ArrayList<>(lastOfPeriod.values());
        commits.add("HEAD");
        return commits;
    }

    private void readRelease(Repository repository, String commit, String place)
            throws IOException {
        Map<Path, String> sources = new HashMap<>();
        repository.files(commit, place + "src").forEach((file, id) -> {
            if (file.endsWith(".jl")) {
                sources.put(NOWHERE.resolve(file.substring(place.length())), id);
            }
        });
        store = store.without(
                ids.keySet().stream().filter(it -> !sources.containsKey(it)).toList());
        ids.keySet().retainAll(sources.keySet());
        sources.entrySet().removeAll(ids.entrySet());
        Program program = linkWithOutside(repository, link(repository, sources),
                commit + ":" + place);
        List<JuliaModule> tops = program.main().submodules().stream()
                .filter(module -> module.name().equals(name)).toList();
        tops.forEach(this::add);
        if (tops.isEmpty()) {
            modules.computeIfAbsent(name, it -> new ModuleExports()).unread
                    .add(commit + " has no module");
        }
    }

    /** Reads files, each named as git takes it, and links the package with them. */
    private Program link(Repository repository, Map<Path, String> files) throws IOException {
        Map<String, byte[]> contents = repository.readAll(List.copyOf(files.values()));
        Map<Path, SourceText> texts = new HashMap<>();
        files.forEach((path, id) -> {
            byte[] content = contents.get(id);
            if (content != null) {
                ids.put(path, id);
                texts.put(path, SourceText.of(text(content)));
                generatedExports.add(text(content));
            }
        });
        store = store.with(texts);
        for (Path file : texts.keySet()) {
            store.view().shared(READING.outlines(), file).all(Declaration.class).stream()
                    .filter(Declaration::definesName).forEach(it -> ownNames.add(it.name()));
        }
        return store.view()
                .shared(READING.programs(), NOWHERE.resolve("src").resolve(name + ".jl"));
    }

    /** Adds the files that {@code src} includes from other folders. */
    private Program linkWithOutside(Repository repository, Program program, String root)
            throws IOException {
        Map<Path, String> outside = new HashMap<>();
        for (Path missing : missingIn(program)) {
            String path = NOWHERE.relativize(missing).toString().replace('\\', '/');
            // A file in `deps` is written by the build script, so that shows what it may export.
            byte[] script = path.startsWith("deps/")
                    ? repository.read(root + "deps/build.jl") : null;
            boolean isBuiltPlainly = script != null && !text(script).contains("export ")
                    && repository.read(root + path) == null;
            if (isBuiltPlainly) {
                store = store.with(missing, SourceText.of(""));
                ids.put(missing, "");
            } else if (!path.startsWith("..")) {
                outside.put(missing, root + path);
            }
        }
        return link(repository, outside);
    }

    private static List<Path> missingIn(Program program) {
        return program.files().stream().flatMap(file -> program.inclusionsIn(file).stream())
                .filter(it -> it.outcome() == Inclusion.Outcome.MISSING)
                .map(it -> Objects.requireNonNull(it.target())).toList();
    }

    private static String text(byte[] content) {
        return new String(content, StandardCharsets.UTF_8);
    }

    private void add(JuliaModule module) {
        modules.computeIfAbsent(module.fullName(), it -> new ModuleExports()).add(module);
        module.submodules().stream().filter(inner -> !inner.name().isEmpty()).forEach(this::add);
    }
}
