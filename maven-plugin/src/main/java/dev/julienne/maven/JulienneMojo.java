package dev.julienne.maven;

import dev.julienne.project.ConfigurationException;
import dev.julienne.project.FoundFiles;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.SourceFile;
import dev.julienne.project.Task;
import dev.julienne.store.FileStore;
import dev.julienne.text.ControlCharacters;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all goals share: their parameters, and the run over one module's files. */
abstract class JulienneMojo extends AbstractMojo {
    /** Reports hold their files' text, so only this many are kept at once. */
    private static final int FILES_AT_ONCE = 128;

    /**
     * Ant patterns for the files to work on, from the module's folder. By default, all its Julia
     * files outside the build folder and nested modules.
     */
    @Parameter(property = "julienne.includes")
    List<String> includes = new ArrayList<>();

    /** Ant patterns for files to leave out, besides those that the configuration excludes. */
    @Parameter(property = "julienne.excludes")
    List<String> excludes = new ArrayList<>();

    /**
     * The configuration for all files, instead of the nearest julienne.toml. A relative path is
     * sought in the module's folder, then in its parents' and in the build's root.
     */
    @Parameter(property = "julienne.configFile")
    @Nullable String configFile;

    /** The style: default, runic, docstrings, blue or juliaformatter. Overrides julienne.toml. */
    @Parameter(property = "julienne.style")
    @Nullable String style;

    /** The columns allowed in a line. Overrides the configuration. */
    @Parameter(property = "julienne.lineLength")
    @Nullable String lineLength;

    /** Whether a file that cannot be read, parsed or written fails the build. */
    @Parameter(property = "julienne.failOnError", defaultValue = "true")
    boolean failOnError = true;

    /** Whether to hide the findings that julienne-baseline.txt records. */
    @Parameter(property = "julienne.baseline", defaultValue = "true")
    boolean baseline = true;

    /** Whether to do nothing. */
    @Parameter(property = "julienne.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    MavenProject module;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    MojoExecution execution;

    abstract Task task();

    /** Logs what this goal makes of one file. */
    abstract void describe(Report report, BuildLog log);

    /** Logs the outcome, or fails the build with it. */
    abstract void conclude(int files, BuildLog log) throws MojoFailureException;

    /** Passes on the goal's own parameters. */
    void configure(Project.Builder builder) throws MojoFailureException {}

    /** Is told of the project before its first report. */
    void start(Project project) {}

    @Override
    public final void execute() throws MojoFailureException {
        BuildLog log = new BuildLog(getLog(), failOnError);
        if (skip) {
            log.info("Julienne is skipped.");
            return;
        }
        ModuleFiles files = new ModuleFiles(module, session, task());
        Project project;
        FoundFiles found;
        try {
            Project.Builder builder = builder(files);
            project = builder.build();
            found = files.find(project, builder, includes, excludes);
        } catch (ConfigurationException e) {
            throw new MojoFailureException(ControlCharacters.masked(e.problem().toString()));
        }
        found.problems().forEach(log::problem);
        start(project);
        process(project, found.files(), log);
        if (log.errors() > 0 && failOnError) {
            throw new MojoFailureException(
                    "Julienne met " + BuildLog.count(log.errors(), "error") + "; see above.");
        } else if (found.files().isEmpty()) {
            // A mistyped pattern would otherwise pass for a clean module.
            if (includes.isEmpty()) {
                log.info("No Julia files.");
            } else {
                log.complain(false, "No Julia files match the includes " + includes + ".");
            }
        } else {
            conclude(found.files().size(), log);
        }
    }

    private Project.Builder builder(ModuleFiles files) throws MojoFailureException {
        Project.Builder builder = Project.builder()
                .workingFolder(files.root).store(FileStore.ofDisk()).baseline(baseline);
        if (configFile != null && !configFile.isBlank()) {
            builder.configFile(files.locate(configFile));
        }
        override(builder, "format.style", "style", style);
        override(builder, "line-length", "lineLength", lineLength);
        configure(builder);
        return builder;
    }

    static void override(
            Project.Builder builder, String key, String parameter, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            builder.override(key, value, "the parameter " + parameter);
        }
    }

    private void process(Project project, List<SourceFile> files, BuildLog log) {
        Task task = task();
        for (int first = 0; first < files.size(); first += FILES_AT_ONCE) {
            List<Report> reports = files
                    .subList(first, Math.min(files.size(), first + FILES_AT_ONCE))
                    .parallelStream()
                    .map(file -> project.processFile(task, file.path(), null))
                    .toList();
            for (Report report : reports) {
                if (report.isPassedOver()) {
                    getLog().debug(ControlCharacters.masked(report.problems().toString()));
                    continue;
                }
                report.problems().forEach(log::problem);
                describe(report, log);
            }
        }
    }

    /** The command that runs another goal with the settings of this run. */
    final String command(String goal, String... properties) {
        return MendingCommand.of(goal, execution, module, session, properties);
    }
}
