package dev.julienne.pkg.tables;

import dev.julienne.macro.Macros;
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
    /** Whether any release has an {@code export} that a macro or an {@code eval} may run. */
    boolean generatesExports;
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
                .matcher(project == null ? "" : new String(project, StandardCharsets.UTF_8));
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
                    versions.add(version.replaceFirst("[-+].*", ""));
                    readRelease(repository, commit, place);
                    break;
                }
            }
        }
        versions.sort(BY_VERSION);
        store = FileStore.ofDisk(Map.of());
    }

    void addAll(PackageHistory other) {
        other.modules.forEach((fullName, module) ->
                modules.computeIfAbsent(fullName, it -> new ModuleExports()).addAll(module));
        versions.addAll(other.versions);
        versions.sort(BY_VERSION);
        generatesExports |= other.generatesExports;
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
        Map<Path, SourceText> changed = new HashMap<>();
        Set<Path> gone = new HashSet<>(ids.keySet());
        for (Map.Entry<String, String> file : repository.files(commit, place + "src").entrySet()) {
            Path path = NOWHERE.resolve(file.getKey().substring(place.length()));
            gone.remove(path);
            boolean isNew = file.getKey().endsWith(".jl")
                    && !file.getValue().equals(ids.put(path, file.getValue()));
            byte[] content = isNew ? repository.read(file.getValue()) : null;
            if (content != null) {
                SourceText text = SourceText.of(new String(content, StandardCharsets.UTF_8));
                changed.put(path, text);
                generatesExports = generatesExports || GeneratedExports.areIn(text);
            }
        }
        ids.keySet().removeAll(gone);
        store = store.without(gone).with(changed);
        Program program = store.view()
                .shared(READING.programs(), NOWHERE.resolve("src").resolve(name + ".jl"));
        List<JuliaModule> tops = program.main().submodules().stream()
                .filter(module -> module.name().equals(name)).toList();
        tops.forEach(this::add);
        modules.computeIfAbsent(name, it -> new ModuleExports()).isOpen |= tops.isEmpty();
    }

    private void add(JuliaModule module) {
        modules.computeIfAbsent(module.fullName(), it -> new ModuleExports()).add(module);
        module.submodules().stream().filter(inner -> !inner.name().isEmpty()).forEach(this::add);
    }
}
