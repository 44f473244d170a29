package dev.julienne.maven;

import dev.julienne.project.ConfigurationException;
import dev.julienne.project.FoundFiles;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.SourceFile;
import dev.julienne.project.Task;
import dev.julienne.text.ControlCharacters;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.MatchPatterns;

/** The files of one module. Each file of a build belongs to the innermost module that holds it. */
final class ModuleFiles {
    private static final Pattern EXTENSION = Pattern.compile("\\.(jl|md|qmd|jmd|ipynb)$");

    /** Where Maven was started. Paths are shown from here, as the command line would. */
    final Path root;
    private final MavenProject module;
    private final Task task;
    private final Path folder;
    private final Set<Path> foreignFolders = new HashSet<>();

    ModuleFiles(MavenProject module, MavenSession session, Task task) {
        this.task = task;
        this.module = module;
        root = absolute(new File(session.getExecutionRootDirectory()));
        folder = absolute(module.getBasedir());
        foreignFolders.add(folder.resolve(module.getBuild().getDirectory()).normalize());
        List<String> declared = new ArrayList<>(module.getModules());
        for (Profile profile : module.getOriginalModel().getProfiles()) {
            declared.addAll(profile.getModules());
        }
        for (String name : declared) {
            Path path = folder.resolve(name).normalize();
            foreignFolders.add(Files.isRegularFile(path) ? path.resolve("..").normalize() : path);
        }
        for (MavenProject other : session.getAllProjects()) {
            foreignFolders.add(absolute(other.getBasedir()));
        }
    }

    private static Path absolute(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }

    /** A file that a parent's configuration or the command line names for many modules. */
    Path locate(String name) {
        for (MavenProject owner = module; owner != null && owner.getBasedir() != null;
                owner = owner.getParent()) {
            Path file = absolute(owner.getBasedir()).resolve(name);
            if (Files.exists(file)) {
                return file;
            }
        }
        return root.resolve(name);
    }

    /**
     * The command line's walk, narrowed by the patterns. A pattern such as {@code docs/*.md} also
     * finds its kind of file where the configuration does not list that extension.
     */
    FoundFiles find(Project project, Project.Builder builder, List<String> includes,
            List<String> excludes) throws ConfigurationException, MojoFailureException {
        List<String> wanted = normalised(includes);
        Map<String, SourceFile> files = new TreeMap<>();
        Set<Problem> problems = new LinkedHashSet<>();
        MatchPatterns unwanted = MatchPatterns.from(normalised(excludes));
        collect(project, wanted.isEmpty() ? List.of("**") : wanted, unwanted, files, problems);

        Set<String> extensions = new LinkedHashSet<>();
        List<String> explicit = new ArrayList<>();
        for (String pattern : wanted) {
            Matcher matcher = EXTENSION.matcher(pattern);
            if (matcher.find()) {
                extensions.add(matcher.group(1));
                explicit.add(pattern);
            }
        }
        if (!explicit.isEmpty()) {
            builder.override("extensions", String.join(",", extensions), "the parameter includes");
            collect(builder.build(), explicit, unwanted, files, problems);
        }
        return new FoundFiles(List.copyOf(files.values()), List.copyOf(problems));
    }

    private void collect(Project project, List<String> includes, MatchPatterns unwanted,
            Map<String, SourceFile> files, Set<Problem> problems) throws ConfigurationException {
        MatchPatterns wanted = MatchPatterns.from(includes);
        FoundFiles found = walk(project);
        for (SourceFile file : found.files()) {
            String name = nameOf(file.path());
            if (isOwn(file.path()) && wanted.matches(name, true) && !unwanted.matches(name, true)) {
                files.put(name, file);
            }
        }
        for (Problem problem : found.problems()) {
            Path path = problem.path();
            if (path == null || (isOwn(path) && !unwanted.matches(nameOf(path), true))) {
                problems.add(problem);
            }
        }
    }

    /** Finds at least what a walk from the root would find in the module. */
    private FoundFiles walk(Project project) throws ConfigurationException {
        if (!folder.startsWith(root)) {
            return project.findFiles(task, List.of(folder), true);
        }
        // In a build that lies in an ignored folder, every module would count as ignored.
        if (folder.equals(root) || project.isExcluded(root)) {
            FoundFiles all = project.findFiles(task, List.of(Path.of(".")), false);
            return new FoundFiles(all.files().stream()
                    .filter(file -> root.resolve(file.path()).startsWith(folder)).toList(),
                    all.problems());
        }
        return project.findFiles(task, List.of(root.relativize(folder)), true);
    }

    private String nameOf(Path path) {
        return folder.relativize(root.resolve(path).normalize()).toString();
    }

    private boolean isOwn(Path path) {
        for (Path step = root.resolve(path).normalize();
                step != null && step.startsWith(folder) && !step.equals(folder);
                step = step.getParent()) {
            if (foreignFolders.contains(step)
                    || (step.endsWith("target") && Files.exists(step.resolveSibling("pom.xml")))) {
                return false;
            }
        }
        return true;
    }

    private List<String> normalised(List<String> patterns) throws MojoFailureException {
        List<String> result = new ArrayList<>();
        String prefix = folder.toString().replace('\\', '/') + "/";
        for (String given : patterns) {
            // Maven gives null for an empty element.
            String pattern = given == null ? "" : given.strip().replace('\\', '/');
            if (pattern.startsWith(prefix) || pattern.startsWith("./")) {
                pattern = pattern.substring(pattern.startsWith(prefix) ? prefix.length() : 2);
            }
            if (pattern.startsWith("/") || pattern.startsWith("../")) {
                throw new MojoFailureException("The pattern `" + ControlCharacters.masked(pattern)
                        + "` leads out of the module; patterns start at " + folder + ".");
            }
            if (!pattern.isEmpty()) {
                result.add((pattern.endsWith("/") ? pattern + "**" : pattern)
                        .replace('/', File.separatorChar));
            }
        }
        return result;
    }
}
