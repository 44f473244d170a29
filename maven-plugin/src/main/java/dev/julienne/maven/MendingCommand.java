package dev.julienne.maven;

import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** The command that mends what a goal found. It must see the settings that the goal saw. */
final class MendingCommand {
    private static final List<String> REPEATED = List.of("julienne.includes", "julienne.excludes",
            "julienne.configFile", "julienne.style", "julienne.lineLength", "julienne.select",
            "julienne.extendSelect", "julienne.ignore", "julienne.severity", "julienne.failOn");

    private MendingCommand() {}

    /** Each of {@code added} is {@code name} or {@code name=value}, and wins over a given one. */
    static String of(String goal, MojoExecution execution, MavenProject module,
            MavenSession session, String... added) {
        Plugin plugin = execution.getPlugin();
        // Maven knows the short prefix only from a POM that names the plugin.
        boolean isDeclared = declares(module, plugin);
        StringBuilder command = new StringBuilder("mvn ")
                .append(isDeclared ? "julienne" : plugin.getKey() + ":" + plugin.getVersion())
                .append(':').append(goal);
        boolean isOwn = hasOwnConfiguration(execution);
        if (isOwn) {
            command.append('@').append(quoted(execution.getExecutionId()));
        }
        // Other modules may lack these settings, or not want Julienne at all.
        MavenProject top = session.getTopLevelProject();
        if (!module.isExecutionRoot() && (isOwn || !top.isExecutionRoot()
                || (isDeclared && !declares(top, plugin)))) {
            command.append(" -pl :").append(module.getArtifactId());
        }
        List<String> profiles = session.getRequest().getActiveProfiles().stream()
                .filter(id -> !session.getSettings().getProfilesAsMap().containsKey(id)).toList();
        if (!profiles.isEmpty()) {
            command.append(" -P ").append(quoted(String.join(",", profiles)));
        }
        Properties given = session.getUserProperties();
        for (String name : REPEATED) {
            String value = given.getProperty(name);
            if (value != null && List.of(added).stream().noneMatch(a -> a.startsWith(name + "="))) {
                command.append(" -D").append(name).append('=').append(quoted(value));
            }
        }
        for (String property : added) {
            command.append(" -D").append(property);
        }
        return "`" + command + "`";
    }

    private static boolean declares(MavenProject project, Plugin plugin) {
        PluginManagement managed = project.getPluginManagement();
        return project.getPlugin(plugin.getKey()) != null
                || (managed != null && managed.getPluginsAsMap().containsKey(plugin.getKey()));
    }

    /** A goal named on the command line sees the plugin's configuration, but no execution's. */
    private static boolean hasOwnConfiguration(MojoExecution execution) {
        Plugin plugin = execution.getPlugin();
        for (PluginExecution declared : plugin.getExecutions()) {
            if (declared.getId().equals(execution.getExecutionId())) {
                return !Objects.equals(declared.getConfiguration(), plugin.getConfiguration());
            }
        }
        return false;
    }

    private static String quoted(String value) {
        return value.matches("[\\w/.,-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
