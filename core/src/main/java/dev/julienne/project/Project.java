package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Input;
import dev.julienne.engine.LineRange;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.project.internal.baseline.EntryMatch;
import dev.julienne.project.internal.cache.BuildIdentity;
import dev.julienne.project.internal.git.GitRepository;
import dev.julienne.project.internal.threads.DeepThread;
import dev.julienne.rule.Grade;
import dev.julienne.store.FileContent;
import dev.julienne.store.FileStore;
import dev.julienne.store.SafeWriter;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Formats and lints files under their configuration. Thread-safe. It reads each configuration file
 * once, so build a new one to see an edit. Relative paths start at the working folder.
 */
public final class Project {
    /** The path of a text that was given no name. */
    public static final String UNNAMED = "stdin";
    private static final String VERSION = "0.1.0";

    private final Path workingFolder;
    private final RuleSet rules;
    private final Configurations configurations;
    private final Baselines baselines;
    private final boolean usesBaseline;
    private final boolean unsafeFixes;
    private final @Nullable FileStore fixedStore;
    private final @Nullable LintStores lintStores;
    private final FileStore disk;
    private final @Nullable Cache cache;

    private Project(Builder builder) throws ConfigurationException {
        workingFolder = builder.workingFolder.toAbsolutePath().normalize();
        unsafeFixes = builder.unsafeFixes;
        Plugins plugins = new Plugins(workingFolder, builder.plugins, builder.ruleLoader);
        rules = plugins.rules;
        // A foreign class loader may hold rules that nothing here could identify.
        cache = builder.cacheFolder == null || builder.ruleLoader != Project.class.getClassLoader()
                ? null
                : new Cache(builder.cacheFolder,
                String.join("\n", workingFolder.toString(), VERSION,
                        BuildIdentity.ofThisProgram(), plugins.identity));
        disk = cached(FileStore.ofDisk());
        fixedStore = builder.store == null ? null : cached(builder.store);
        lintStores = fixedStore == null ? null : new LintStores(fixedStore);
        Map<Key, KeyValue> overrides = new LinkedHashMap<>();
        for (Map.Entry<Key, KeyValue> given : builder.overrides.entrySet()) {
            overrides.put(given.getKey(), new ValueChecker(rules, null).checkOverride(
                    given.getKey(), given.getValue().word(), given.getValue().origin()));
        }
        configurations = new Configurations(workingFolder, store().view(),
                rules, overrides, builder.configFile, builder.isolated);
        baselines = new Baselines(workingFolder, store().view(), rules);
        usesBaseline = builder.usesBaseline;
    }

    private Project(Project other, @Nullable FileStore store) {
        workingFolder = other.workingFolder;
        rules = other.rules;
        configurations = other.configurations;
        baselines = other.baselines;
        usesBaseline = other.usesBaseline;
        unsafeFixes = other.unsafeFixes;
        cache = other.cache;
        disk = other.disk;
        fixedStore = store == null ? null : cached(store);
        lintStores = fixedStore == null ? null : new LintStores(fixedStore);
    }

    private FileStore cached(FileStore store) {
        return cache == null ? store : store.archivingIn(cache.recipes());
    }

    /** This project, with rules that look at other files: see {@link Builder#store}. */
    public Project withStore(@Nullable FileStore files) {
        return new Project(this, files);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Julienne's version. */
    public static String version() {
        return VERSION;
    }

    /** The names of the files that a folder's settings come from, for whoever watches them. */
    public static List<String> settingsFileNames() {
        return SettingsFiles.ALL;
    }

    /** The root of the git work tree that holds an absolute path, or null if none does. */
    public static @Nullable Path repositoryOf(Path path) {
        return GitRepository.rootOf(path);
    }

    /** Whether a path names a Jupyter notebook, of whatever language. */
    public static boolean isNotebook(Path path) {
        String name = path.toString();
        String suffix = ".ipynb";
        int start = name.length() - suffix.length();
        return name.regionMatches(true, start, suffix, 0, suffix.length());
    }

    public RuleSet rules() {
        return rules;
    }

    /** The configuration for a file, which need not exist. */
    public Configuration configurationFor(Path file) throws ConfigurationException {
        return configurations.forFolder(
                FileFinder.parentOf(FileFinder.absolute(workingFolder, file)));
    }

    /**
     * Finds the source files that some paths stand for. A folder is walked, less what is ignored or
     * excluded, nested repositories and links.
     *
     * @param forceExclude whether to drop a named path too if it is ignored or excluded
     */
    public FoundFiles findFiles(List<Path> paths, boolean forceExclude) {
        return findFiles(Task.CHECK, paths, forceExclude);
    }

    /** As {@link #findFiles(List, boolean)}. To lint, it adds the pages of packages' manuals. */
    public FoundFiles findFiles(Task task, List<Path> paths, boolean forceExclude) {
        if (cache != null) {
            cache.loadAhead(task);
        }
        FoundFiles found = finder(task).find(paths, forceExclude);
        // Without one store for the whole run, no task could take over a tree.
        if (task.lints() && lintStores != null) {
            lintStores.expect(absolutePaths(found.files()));
        }
        return found;
    }

    private List<Path> absolutePaths(List<SourceFile> files) {
        List<Path> paths = new ArrayList<>(files.size());
        for (SourceFile file : files) {
            paths.add(workingFolder.resolve(file.path()));
        }
        return paths;
    }

    /** Whether {@code exclude} or a {@code .gitignore} covers a path, which need not exist. */
    public boolean isExcluded(Path path) throws ConfigurationException {
        Path absolute = FileFinder.absolute(workingFolder, path);
        try {
            return finder(Task.CHECK).isExcluded(absolute, Files.isDirectory(absolute));
        } catch (IOException e) {
            throw new ConfigurationException(Problem.error(
                    path, "cannot read a .gitignore above it: " + FileContent.causeOf(e)));
        }
    }

    /**
     * The notice for a file whose name or content says that it is another language or format, which
     * no task touches. Null for any other file.
     *
     * @param content null to judge by the name alone
     */
    public @Nullable Problem noticeOfOtherLanguage(Path path, byte @Nullable [] content)
            throws ConfigurationException {
        String name = String.valueOf(path.getFileName());
        boolean isOurs = name.endsWith(".jl") || Input.isMarkdown(name) || isNotebook(path);
        if (isOurs || configurationFor(path).claims(name)) {
            return null;
        }
        String reason = content != null && path.toString().equals(UNNAMED)
                ? OtherLanguages.reasonInText(content, false)
                : OtherLanguages.reasonAgainst(name, content);
        return reason == null ? null : Problem.passedOver(path, reason);
    }

    /**
     * Does a task on given content, and writes nothing. Whatever goes wrong is in the report.
     *
     * @param path decides the configuration and the language; it need not exist
     * @param lines the lines to which changes and findings are limited, or null for all
     */
    public Report process(Task task, Path path, byte[] content, @Nullable List<LineRange> lines) {
        if (content.length > FileContent.MAX_BYTES) {
            return Report.failed(path, content, Problem.error(path, FileContent.TOO_LARGE));
        }
        Job job = new Job(this, task, path, content, lines);
        DeepThread.runAndWait(job);
        if (lintStores != null) {
            lintStores.finish(workingFolder.resolve(path));
        }
        return job.report();
    }

    /** Reads a file, does the task, and replaces the file if the task writes and has changed it. */
    public Report processFile(Task task, Path path, @Nullable List<LineRange> lines) {
        Path file = workingFolder.resolve(path);
        byte[] content;
        try {
            Problem notice = noticeOfOtherLanguage(path, null);
            if (notice == null && !path.toString().endsWith(".jl") && Files.isSymbolicLink(file)) {
                notice = noticeOfLink(path, file);
            }
            if (notice != null) {
                return Report.passedOver(path, new byte[0], notice);
            }
            content = task == Task.LINT && fixedStore != null
                    ? storeOf(file).read(file) : FileContent.read(file);
        } catch (IOException e) {
            return Report.failed(path, new byte[0], FileFinder.cannotRead(path, e));
        } catch (ConfigurationException e) {
            return Report.failed(path, new byte[0], e.problem());
        } catch (OutOfMemoryError e) {
            return Report.failed(path, new byte[0], Problem.unexpected(path, e));
        }
        Report report = process(task, path, content, lines);
        try {
            if (task.writes() && report.changed()) {
                SafeWriter.write(file, content, report.output());
            }
            return report;
        } catch (IOException e) {
            return Report.failed(path, content,
                    Problem.error(path, "cannot write it: " + FileContent.causeOf(e)));
        } catch (OutOfMemoryError e) {
            return Report.failed(path, content, Problem.unexpected(path, e));
        }
    }

    /** A link whose own name says nothing is what its target's name says. */
    private @Nullable Problem noticeOfLink(Path path, Path link) throws ConfigurationException {
        Path target = store().view().realPath(link).getFileName();
        return target == null || noticeOfOtherLanguage(path.resolveSibling(target), null) == null
                ? null : Problem.passedOver(path, "it is a link to a file that is not Julia");
    }

    /**
     * Those of all the findings in a text that the file's baseline hides, for a caller that runs
     * the {@link Configuration#engineFor engine} by itself. A {@link Report} has them set aside.
     */
    public Set<Diagnostic> baselined(Path path, SourceText text, List<Diagnostic> findings)
            throws ConfigurationException {
        Set<Diagnostic> hidden = new HashSet<>();
        Baseline baseline = baselineFor(path);
        if (baseline != null) {
            EntryMatch match = baseline.pair(FileFinder.absolute(workingFolder, path), text,
                    configurationFor(path).settingsFor(path).dialect(), findings, store());
            for (int i = 0; i < findings.size(); i++) {
                if (match.entryFor(i) != null) {
                    hidden.add(findings.get(i));
                }
            }
        }
        return hidden;
    }

    @Nullable Baseline baselineFor(Path file) throws ConfigurationException {
        return usesBaseline ? baselines.forFolder(
                FileFinder.parentOf(FileFinder.absolute(workingFolder, file))) : null;
    }

    Baselines baselines() {
        return baselines;
    }

    /** Stores what the cache has learnt. Does nothing without one. */
    public void saveCache() {
        if (cache != null) {
            cache.save();
        }
    }

    FileFinder finder(Task task) {
        return new FileFinder(workingFolder, configurations, task.lints() ? store() : null,
                task.lints() && usesBaseline ? baselines : null);
    }

    FileStore storeOf(Path file) {
        return lintStores == null ? store() : lintStores.storeOf(file);
    }

    FileStore store() {
        return fixedStore != null ? fixedStore : disk.refreshed();
    }

    Path workingFolder() {
        return workingFolder;
    }

    Grade highestGrade() {
        return unsafeFixes ? Grade.UNSAFE : Grade.ORDER;
    }

    @Nullable Cache cache() {
        return cache;
    }

    /** Collects what does not come from configuration files. */
    public static final class Builder {
        private Path workingFolder = Path.of("");
        private @Nullable Path configFile;
        private boolean isolated;
        private ClassLoader ruleLoader = Project.class.getClassLoader();
        private final List<Path> plugins = new ArrayList<>();
        private boolean unsafeFixes;
        private boolean usesBaseline = true;
        private @Nullable Path cacheFolder;
        private @Nullable FileStore store;
        private final Map<Key, KeyValue> overrides = new LinkedHashMap<>();

        private Builder() {}

        /** By default, the process's own. */
        public Builder workingFolder(Path folder) {
            workingFolder = folder;
            return this;
        }

        /** Uses this configuration file for every source file, and looks for no other. */
        public Builder configFile(@Nullable Path file) {
            configFile = file;
            return this;
        }

        /** Looks for no configuration file. */
        public Builder isolated(boolean on) {
            isolated = on;
            return this;
        }

        /** Where to look for rules. By default, the loader of this class. */
        public Builder ruleLoader(ClassLoader loader) {
            ruleLoader = loader;
            return this;
        }

        /** Adds jars of rules. */
        public Builder plugins(List<Path> jars) {
            plugins.addAll(jars);
            return this;
        }

        /** Lets fixing apply the fixes that change what a program means. */
        public Builder unsafeFixes(boolean on) {
            unsafeFixes = on;
            return this;
        }

        /** Whether the findings that a baseline records are hidden, as they are by default. */
        public Builder baseline(boolean on) {
            usesBaseline = on;
            return this;
        }

        /**
         * Says where settings and the files that rules ask for come from. A run over many files
         * gives one store for all. Without one, each task looks at the disk anew.
         */
        public Builder store(@Nullable FileStore files) {
            store = files;
            return this;
        }

        /** Turns on the cache, for a program whose rules are on its class path or in plug-ins. */
        public Builder cacheFolder(@Nullable Path folder) {
            cacheFolder = folder;
            return this;
        }

        /**
         * Overrides a setting of every configuration file. {@code exclude}, {@code lint.ignore} and
         * {@code lint.extend-select} add to the file's lists instead.
         *
         * @param key a full key, such as {@code format.style}
         * @param value without quotes; a list's elements are parted by commas
         * @param origin what the user knows it by, such as {@code --style}
         */
        public Builder override(String key, String value, String origin) {
            Key known = Key.named(key);
            if (known == null) {
                throw new IllegalArgumentException("not a setting: " + key);
            }
            overrides.put(known, new KeyValue(List.of(value), origin));
            return this;
        }

        public Project build() throws ConfigurationException {
            return new Project(this);
        }
    }
}
