package dev.julienne.project;

import dev.julienne.engine.Engine;
import dev.julienne.engine.LineEnding;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.macro.Macro;
import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.project.internal.git.PathPatterns;
import dev.julienne.rule.Severity;
import dev.julienne.text.internal.Checksum;
import dev.julienne.text.internal.toml.TomlEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings in force below one configuration file, overrides included. Thread-safe. */
public final class Configuration {
    private final @Nullable Path file;
    private final Path workingFolder;
    private final RuleSet rules;
    private final Map<List<String>, KeyValue> values;
    private final List<Problem> notices;
    private final List<TomlEntry> juliaFormatterEntries;
    private final Settings settings;
    private final PathPatterns excludes;
    private final List<String> suffixes = new ArrayList<>();
    private final Map<PathPatterns, List<String>> perPathIgnores = new LinkedHashMap<>();
    private final Map<List<String>, Variant> variants = new HashMap<>();

    /** The settings of the files that share their per-path ignores. */
    final class Variant {
        final Settings settings;
        final long checksum;
        private @Nullable Engine engine;

        private Variant(List<String> ignored) {
            settings = Configuration.this.settings.toBuilder().alsoIgnore(ignored).build();
            checksum = Checksum.of(fingerprint() + ignored);
        }

        synchronized Engine engine() {
            if (engine == null) {
                engine = new Engine(rules, settings);
            }
            return engine;
        }
    }

    Configuration(@Nullable Path file, Path workingFolder, RuleSet rules,
            Map<List<String>, KeyValue> values, List<Problem> notices,
            List<TomlEntry> juliaFormatterEntries) {
        this.file = file;
        this.workingFolder = workingFolder;
        this.rules = rules;
        this.values = values;
        this.notices = List.copyOf(notices);
        this.juliaFormatterEntries = juliaFormatterEntries;
        Settings.Builder builder = Settings.builder();
        for (Map.Entry<List<String>, KeyValue> entry : values.entrySet()) {
            apply(builder, entry.getKey(), entry.getValue());
        }
        settings = builder.build();
        excludes = PathPatterns.of(words(Key.EXCLUDE, List.of()));
        for (String extension : extensions()) {
            suffixes.add(extension.startsWith(".") ? extension : "." + extension);
        }
    }

    private void apply(Settings.Builder builder, List<String> name, KeyValue value) {
        Key key = name.size() < 3 ? Key.named(String.join(".", name)) : null;
        if (key != null) {
            apply(builder, key, value);
        } else if (name.get(1).equals(ConfigurationFile.SEVERITY)) {
            builder.severity(name.get(2), constant(Severity.values(), value));
        } else if (name.get(1).equals(ConfigurationFile.PER_PATH_IGNORES)) {
            perPathIgnores.put(PathPatterns.of(List.of(name.get(2))), value.words());
        } else if (name.get(2).startsWith("@")) {
            builder.macro(name.get(2), Macro.of(value.words()));
        } else {
            builder.ruleOption(name.get(1), name.get(2), value.words());
        }
    }

    static Settings.Builder apply(Settings.Builder builder, Key key, KeyValue value) {
        boolean on = value.words().contains("true");
        return switch (key) {
            case LINE_LENGTH -> builder.lineLength(Integer.parseInt(value.word()));
            case STYLE -> builder.style(constant(Style.values(), value));
            case INDENT_WIDTH -> builder.indentWidth(Integer.parseInt(value.word()));
            case LINE_ENDING -> builder.lineEnding(constant(LineEnding.values(), value));
            case CODE_LAYOUT -> builder.codeLayout(on);
            case WRAP -> builder.wrap(on);
            case DOCSTRING_LAYOUT -> builder.docstringLayout(on);
            case EXPLICIT_RETURN -> builder.explicitReturn(on);
            case DOCSTRING_CODE -> builder.docstringCode(on);
            case ENFORCE -> builder.enforce(value.words());
            case SELECT -> builder.select(value.words());
            case EXTEND_SELECT -> builder.extendSelect(value.words());
            case IGNORE -> builder.ignore(value.words());
            case DEFINED_NAMES -> builder.definedNames(value.words());
            case LINE_CONTINUATION -> builder.lineContinuation(on);
            case EXCLUDE, EXTENSIONS, FAIL_ON -> builder;
            default -> builder.layoutSwitch(Objects.requireNonNull(key.layoutSwitch), value.word());
        };
    }

    /** Unlike {@code valueOf}, this needs no reflection, which would slow the start. */
    private static <T extends Enum<T>> T constant(T[] constants, KeyValue value) {
        for (T constant : constants) {
            if (constant.name().toLowerCase(Locale.ROOT).equals(value.word())) {
                return constant;
            }
        }
        throw new IllegalArgumentException(value.word());
    }

    /** The absolute path of the file that was read, or null if there is none. */
    public @Nullable Path file() {
        return file;
    }

    /** Whether that file is a {@code .JuliaFormatter.toml}. */
    public boolean isJuliaFormatters() {
        return file != null && file.endsWith(SettingsFiles.JULIA_FORMATTER);
    }

    /** The style that a {@code .JuliaFormatter.toml} names, or null. It chooses none of ours. */
    public @Nullable String juliaFormatterStyle() {
        for (TomlEntry entry : juliaFormatterEntries) {
            if (entry.key().equals(List.of("style")) && entry.value() instanceof String style) {
                return style;
            }
        }
        return null;
    }

    /** Warnings about that file. */
    public List<Problem> notices() {
        return notices;
    }

    /** The settings for a source file, with its per-path ignores. */
    public Settings settingsFor(Path source) {
        return variantFor(source).settings;
    }

    /** The engine with {@link #settingsFor} that file. */
    public Engine engineFor(Path source) {
        return variantFor(source).engine();
    }

    /** A text that changes whenever a setting does. */
    public String fingerprint() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<List<String>, KeyValue> entry : values.entrySet()) {
            text.append('\n').append(entry.getKey());
            for (String word : entry.getValue().words()) {
                text.append(word.length()).append(':').append(word);
            }
        }
        return text.toString();
    }

    /** Every setting as TOML, with a comment on where it came from. */
    public String describe() {
        return new ConfigurationText(this, settings, rules, values).toString();
    }

    Severity failOn() {
        KeyValue value = valueOf(Key.FAIL_ON);
        return value == null ? Severity.INFO : constant(Severity.values(), value);
    }

    List<String> extensions() {
        return words(Key.EXTENSIONS, List.of("jl"));
    }

    List<TomlEntry> juliaFormatterEntries() {
        return juliaFormatterEntries;
    }

    @Nullable KeyValue valueOf(Key key) {
        return values.get(ConfigurationFile.partsOf(key));
    }

    List<String> words(Key key, List<String> otherwise) {
        KeyValue value = valueOf(key);
        return value == null ? otherwise : value.words();
    }

    boolean hasWantedExtension(String fileName) {
        for (String suffix : suffixes) {
            if (fileName.endsWith(suffix)) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code extensions} has the file's extension, or its whole name. */
    boolean claims(String fileName) {
        return hasWantedExtension(fileName) || suffixes.contains("." + fileName);
    }

    /** Whether {@code exclude} matches this absolute path itself. */
    boolean excludes(Path path, boolean isFolder) {
        return excludes.matches(baseFor(path), path, isFolder);
    }

    Variant variantFor(Path source) {
        List<String> ignored = new ArrayList<>();
        for (Map.Entry<PathPatterns, List<String>> entry : perPathIgnores.entrySet()) {
            Path path = workingFolder.resolve(source).normalize();
            if (entry.getKey().covers(baseFor(path), path)) {
                ignored.addAll(entry.getValue());
            }
        }
        synchronized (variants) {
            Variant variant = variants.get(ignored);
            if (variant == null) {
                variant = new Variant(ignored);
                variants.put(ignored, variant);
            }
            return variant;
        }
    }

    /** Patterns start at the file's folder, but one named outright may lie anywhere. */
    private Path baseFor(Path path) {
        Path folder = file == null ? null : file.getParent();
        return folder != null && path.startsWith(folder) ? folder : workingFolder;
    }
}
