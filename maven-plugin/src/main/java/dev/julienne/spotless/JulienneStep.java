package dev.julienne.spotless;

import com.diffplug.spotless.FormatterStep;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Builds Julienne's step for Spotless. It uses nothing of Maven's, so any Spotless can run it. */
public final class JulienneStep {
    private final Path folder;
    private @Nullable Path configFile;
    private @Nullable String style;
    private @Nullable String lineLength;
    private boolean lint;

    private JulienneStep(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Starts a step for files in and below a project's folder. */
    public static JulienneStep in(Path folder) {
        return new JulienneStep(folder);
    }

    /** Uses this file instead of the nearest one. A relative path starts at the folder. */
    public JulienneStep configFile(@Nullable Path file) {
        configFile = file;
        return this;
    }

    /** Overrides the configuration's style. */
    public JulienneStep style(@Nullable String name) {
        style = name;
        return this;
    }

    /** Overrides the configuration's line length. */
    public JulienneStep lineLength(@Nullable Integer columns) {
        lineLength = columns == null ? null : columns.toString();
        return this;
    }

    /** Reports the lint rules' findings. Off by default, as Spotless fails on any lint. */
    public JulienneStep lint(boolean on) {
        lint = on;
        return this;
    }

    public FormatterStep create() {
        StepOptions options = new StepOptions(folder.toString(),
                configFile == null ? null : folder.resolve(configFile).toString(),
                style, lineLength, lint);
        return FormatterStep.createLazy(
                "julienne", () -> StepState.Stored.of(options), StepState::new, StepFunction::new);
    }
}
