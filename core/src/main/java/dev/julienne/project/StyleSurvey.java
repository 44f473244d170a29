package dev.julienne.project;

import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.project.internal.threads.DeepThread;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Tries each style on a project's code, and proposes the settings that would change least. */
public final class StyleSurvey {
    /** The first of equally good candidates wins. */
    private static final List<Style> STYLES =
            List.of(Style.DEFAULT, Style.RUNIC, Style.BLUE, Style.JULIAFORMATTER);
    private static final List<Integer> INDENTS = List.of(4, 2, 3);
    private static final List<Integer> LINE_LENGTHS = List.of(80, 92, 100, 120);
    private static final int USUAL_LENGTH = 92;
    /** Lines are never joined, so a longer limit is never worse. It must save this share. */
    private static final double WORTH_A_LONGER_LINE = 0.005;
    /** Fewer lines than this may all be short by chance. */
    private static final int LINES_TO_TRUST_A_SHORTER_LIMIT = 2_000;
    /** The share of changed lines from which a style is not the project's. */
    private static final double FAR = 0.03;
    /** In a small project, so many lines may change too, up to the share below. */
    private static final int FEW_LINES = 20;
    private static final double FAR_IF_FEW = 0.15;
    /** The same for a project that names a style which has no counterpart. */
    private static final double FAR_FROM_NAMED = 0.01;

    /** A style and widths, and how many lines of code they would change. */
    public record Trial(Style style, int lineLength, int indentWidth, int changedLines) {}

    private final Configuration present;
    private final CarriedOptions carried;
    private final List<SourceFile> files;
    private final CodeSample sample;
    private final List<String> unusablePatterns = new ArrayList<>();
    private final List<Trial> indentTrials = new ArrayList<>();
    private final List<Trial> trials = new ArrayList<>();
    private final Trial chosen;
    private final CodeSample.Effect ofDocstrings;

    /**
     * Surveys the Julia files among those that were found in a folder.
     *
     * @throws ConfigurationException if the configuration that now holds there is broken
     */
    public StyleSurvey(Project project, Path folder, List<SourceFile> found)
            throws ConfigurationException {
        present = project.configurationFor(folder.resolve(SettingsFiles.VISIBLE));
        carried = new CarriedOptions(present.juliaFormatterEntries());
        files = found.stream().filter(file -> file.path().toString().endsWith(".jl")).toList();
        sample = new CodeSample(project, files);
        Path root = FileFinder.absolute(project.workingFolder(), folder);
        for (Path file : sample.unusable) {
            Path inner = root.relativize(FileFinder.absolute(project.workingFolder(), file));
            unusablePatterns.add("/" + inner.toString().replace(File.separatorChar, '/')
                    .replaceAll("[\\\\*?\\[]", "\\\\$0"));
        }
        ExecutorService threads = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), DeepThread::new);
        try {
            Trial closest = closest(threads);
            Settings docstrings = settingsOf(
                    valuesOf(Style.DOCSTRINGS, closest.lineLength(), closest.indentWidth()));
            ofDocstrings = sample.effectOf(docstrings, threads).join();
            chosen = choose(closest);
        } finally {
            threads.shutdown();
        }
    }

    /** The indents that were tried, in the default style and with no limit to the line length. */
    public List<Trial> indentTrials() {
        return List.copyOf(indentTrials);
    }

    /** Each style at each line length that was tried. Docstrings are not counted. */
    public List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** One of the {@link #trials}; or, if all are far, the {@code docstrings} style. */
    public Trial chosen() {
        return chosen;
    }

    /** How many lines of docstrings any style but {@code runic} would change too. */
    public int changedDocstringLines() {
        return ofDocstrings.changedLines();
    }

    /** How many findings would fail {@code fmt --check} in any style but {@code runic}. */
    public int enforcedFindings() {
        return ofDocstrings.enforcedFindings();
    }

    public int fileCount() {
        return files.size();
    }

    /** The files that styles were tried on: of a large project, only some. */
    public int triedFileCount() {
        return sample.texts.size();
    }

    public int triedLineCount() {
        return sample.lines();
    }

    /** The files that cannot be read or parsed, which the proposal excludes. */
    public List<Path> unusableFiles() {
        return List.copyOf(sample.unusable);
    }

    /** The keys of {@code .JuliaFormatter.toml} that the proposal has no counterpart for. */
    public List<String> keysLeftBehind() {
        List<String> keys = new ArrayList<>(carried.withoutCounterpart);
        Map<Key, KeyValue> taken = valuesOf(chosen);
        carried.settings.forEach((key, value) -> {
            if (!taken.containsKey(key)) {
                keys.addAll(List.of(value.origin().split(", ")));
            }
        });
        if (namesForeignStyle()) {
            keys.add("style");
        }
        return keys.stream().distinct().sorted().toList();
    }

    /** The proposed {@code julienne.toml}. */
    public String proposal() {
        return new ProposalText(this, valuesOf(chosen), unusablePatterns).toString();
    }

    private Trial closest(ExecutorService threads) {
        List<CompletableFuture<Trial>> started = new ArrayList<>();
        for (int indent : candidates(Key.INDENT_WIDTH, INDENTS)) {
            started.add(start(Style.DEFAULT, Key.LINE_LENGTH.maxColumns(), indent, threads));
        }
        started.forEach(trial -> indentTrials.add(trial.join()));
        int indent = least(indentTrials.stream()).indentWidth();
        started.clear();
        for (Style style : STYLES) {
            for (int lineLength : candidates(Key.LINE_LENGTH, LINE_LENGTHS)) {
                started.add(start(style, lineLength, indent, threads));
            }
        }
        started.forEach(trial -> trials.add(trial.join()));
        Style named = "blue".equals(present.juliaFormatterStyle()) ? Style.BLUE
                : present.isJuliaFormatters() ? Style.JULIAFORMATTER : Style.DEFAULT;
        return least(Stream.concat(Stream.of(named), STYLES.stream()).map(this::atItsLength));
    }

    /** A width that JuliaFormatter's file gives is the project's, and no other is tried. */
    private List<Integer> candidates(Key key, List<Integer> usual) {
        KeyValue given = present.isJuliaFormatters() ? present.valueOf(key) : null;
        return given == null ? usual : List.of(Integer.parseInt(given.word()));
    }

    private CompletableFuture<Trial> start(
            Style style, int lineLength, int indent, ExecutorService threads) {
        Settings codeOnly = settingsOf(valuesOf(style, lineLength, indent)).toBuilder()
                .docstringLayout(false).docstringCode(false).enforce(List.of()).build();
        return sample.effectOf(codeOnly, threads)
                .thenApply(effect -> new Trial(style, lineLength, indent, effect.changedLines()));
    }

    /** The style's trial at the usual line length, unless the code shows that it has another. */
    private Trial atItsLength(Style style) {
        List<Trial> own = trials.stream().filter(trial -> trial.style() == style).toList();
        int fewest = least(own.stream()).changedLines();
        boolean trustsShorter = style != Style.RUNIC && !present.isJuliaFormatters()
                && sample.lines() >= LINES_TO_TRUST_A_SHORTER_LIMIT;
        for (Trial trial : own) {
            int excess = trial.changedLines() - fewest;
            if (trial.lineLength() >= USUAL_LENGTH ? excess <= WORTH_A_LONGER_LINE * sample.lines()
                    : trustsShorter && excess <= WORTH_A_LONGER_LINE / 10 * sample.lines()) {
                return trial;
            }
        }
        return own.get(own.size() - 1);
    }

    private Trial choose(Trial closest) {
        double far = namesForeignStyle() ? FAR_FROM_NAMED
                : closest.changedLines() <= FEW_LINES ? FAR_IF_FEW : FAR;
        if (closest.changedLines() > far * sample.lines()) {
            return new Trial(Style.DOCSTRINGS, closest.lineLength(), closest.indentWidth(), 0);
        }
        // Runic's own style is the closer one if the other would change docstrings too.
        Trial runic = atItsLength(Style.RUNIC);
        boolean tied = closest.style() == Style.DEFAULT
                && runic.changedLines() == closest.changedLines();
        return tied && changedDocstringLines() > 0 ? runic : closest;
    }

    private boolean namesForeignStyle() {
        String style = Objects.requireNonNullElse(present.juliaFormatterStyle(), "default");
        return !style.equals("default") && !style.equals("blue");
    }

    private static Trial least(Stream<Trial> candidates) {
        return candidates.min(Comparator.comparingInt(Trial::changedLines)).orElseThrow();
    }

    private Map<Key, KeyValue> valuesOf(Trial trial) {
        return valuesOf(trial.style(), trial.lineLength(), trial.indentWidth());
    }

    /** JuliaFormatter's options for code go with its own two styles. */
    private Map<Key, KeyValue> valuesOf(Style style, int lineLength, int indent) {
        Map<Key, KeyValue> values = new LinkedHashMap<>();
        values.put(Key.LINE_LENGTH, new KeyValue(List.of(String.valueOf(lineLength)), ""));
        values.put(Key.STYLE, new KeyValue(List.of(style.name().toLowerCase(Locale.ROOT)), ""));
        values.put(Key.INDENT_WIDTH, new KeyValue(List.of(String.valueOf(indent)), ""));
        KeyValue excluded = present.valueOf(Key.EXCLUDE);
        if (excluded != null && present.isJuliaFormatters()) {
            values.put(Key.EXCLUDE, new KeyValue(excluded.words(), "ignore"));
        }
        carried.settings.forEach((key, value) -> {
            if (style == Style.BLUE || style == Style.JULIAFORMATTER || key == Key.LINE_ENDING
                    || (key.layoutSwitch == null && style != Style.DOCSTRINGS)) {
                values.put(key, value);
            }
        });
        return values;
    }

    private static Settings settingsOf(Map<Key, KeyValue> values) {
        Settings.Builder builder = Settings.builder();
        values.forEach((key, value) -> Configuration.apply(builder, key, value));
        return builder.build();
    }
}
