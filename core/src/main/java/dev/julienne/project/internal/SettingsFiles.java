package dev.julienne.project.internal;

import java.util.List;

/** The names of the files that a folder's settings come from. */
public final class SettingsFiles {
    public static final String VISIBLE = "julienne.toml";
    public static final String HIDDEN = ".julienne.toml";
    public static final String JULIA_FORMATTER = ".JuliaFormatter.toml";
    public static final String GITIGNORE = ".gitignore";
    public static final String BASELINE = "julienne-baseline.txt";

    /** What must be watched by whoever keeps results from one run to the next. */
    public static final List<String> ALL =
            List.of(VISIBLE, HIDDEN, JULIA_FORMATTER, GITIGNORE, BASELINE);

    private SettingsFiles() {}
}
