package dev.julienne.rules.files;

import dev.julienne.pkg.Home;
import dev.julienne.pkg.ProjectFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the entries that Pkg or Julia refuses in a project file which is valid TOML. */
final class ProjectEntries {
    private static final List<String> LISTS = List.of("deps", "weakdeps", "extras");
    private static final String NUMBERS = "v?\\d+(\\.\\d+){0,2}";
    private static final Pattern UUID =
            Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern VERSION =
            Pattern.compile(NUMBERS + "(-[0-9A-Za-z.-]*)?(\\+[0-9A-Za-z.-]*)?");
    private static final Pattern BOUND = Pattern.compile(
            "([~^]|(≥|>=|=|<)\\s*)?" + NUMBERS + "|" + NUMBERS + "\\s+-\\s+" + NUMBERS);

    private final ProjectFile project;
    private final List<BadEntry> problems = new ArrayList<>();

    /** What is wrong with an entry; its line is 0 for one outside any table. */
    record BadEntry(int line, String cause) {}

    private ProjectEntries(ProjectFile project) {
        this.project = project;
    }

    static List<BadEntry> problemsOf(ProjectFile project, Home home) {
        ProjectEntries entries = new ProjectEntries(project);
        entries.checkIdentity();
        for (String list : LISTS) {
            entries.checkUuids(list);
        }
        entries.checkCompat();
        entries.checkMentions();
        if (project.path().equals(home.project() == null ? null : home.project().path())) {
            entries.checkExtensions(home);
        }
        entries.problems.sort(Comparator.comparingInt(BadEntry::line));
        return entries.problems;
    }

    private void checkIdentity() {
        String uuid = project.text("uuid");
        if (uuid != null && !UUID.matcher(uuid).matches()) {
            add(0, "its `uuid` is no UUID");
        }
        String version = project.text("version");
        if (version != null && !VERSION.matcher(version.strip()).matches()) {
            add(0, "its `version` is no version number");
        }
    }

    private void checkUuids(String list) {
        Map<String, String> names = new HashMap<>();
        project.table(list).forEach((name, line) -> {
            String uuid = String.valueOf(project.text(list, name)).toLowerCase(Locale.ROOT);
            String other = names.putIfAbsent(uuid, name);
            if (!UUID.matcher(uuid).matches()) {
                add(line, "the value of `" + name + "` is no UUID");
            } else if (other != null) {
                add(line, "`" + name + "` has the UUID of `" + other + "`");
            }
        });
    }

    private void checkCompat() {
        project.table("compat").forEach((name, line) -> {
            String bounds = project.text("compat", name);
            if (!name.equals("julia") && !isListed(name, LISTS)) {
                add(line, "`" + name + "` has a `[compat]` entry, but is no dependency");
            } else if (bounds == null) {
                add(line, "the `[compat]` entry of `" + name + "` must be a string");
            } else if (!areBounds(bounds)) {
                add(line, "the `[compat]` entry of `" + name + "` is not a list of bounds such as"
                        + " `1.2`, `~1.2`, `>= 1.2` or `1.2 - 3`");
            }
        });
    }

    private static boolean areBounds(String bounds) {
        for (String bound : bounds.split(",", -1)) {
            if (!BOUND.matcher(bound.strip()).matches()) {
                return false;
            }
        }
        return true;
    }

    private void checkMentions() {
        project.table("targets").forEach((target, line) -> {
            for (String name : project.texts("targets", target)) {
                if (!isListed(name, LISTS)) {
                    add(line, "the target `" + target + "` needs `" + name
                            + "`, which `[extras]` lacks");
                }
            }
        });
        project.table("sources").forEach((name, line) -> {
            if (!isListed(name, LISTS)) {
                add(line, "`" + name + "` has a `[sources]` entry, but is no dependency");
            }
        });
    }

    private void checkExtensions(Home home) {
        project.table("extensions").forEach((name, line) -> {
            for (String trigger : project.texts("extensions", name)) {
                if (!isListed(trigger, List.of("deps", "weakdeps"))) {
                    add(line, "`" + name + "` is triggered by `" + trigger
                            + "`, which `[weakdeps]` lacks");
                }
            }
            if (home.extensions().stream().noneMatch(it -> Packages.stem(it).equals(name))) {
                add(line, "the extension `" + name + "` has no file `ext/" + name + ".jl`");
            }
        });
    }

    private boolean isListed(String name, List<String> lists) {
        return lists.stream().anyMatch(list -> project.text(list, name) != null);
    }

    private void add(int line, String cause) {
        problems.add(new BadEntry(line, cause));
    }
}
