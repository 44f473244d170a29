package dev.julienne.engine;

import dev.julienne.layout.LayoutSwitch;
import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.rule.Severity;
import dev.julienne.syntax.Dialect;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides what the engine does to one file. Immutable. Wherever rules are named, a
 * name is an id, a family or {@code all}; check users' names with {@link RuleSet#knows}.
 */
public final class Settings {
    private final Builder values;

    private Settings(Builder values) {
        this.values = values;
    }

    public static Settings defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    public Style style() {
        return values.style;
    }

    public int lineLength() {
        return values.lineLength;
    }

    public int indentWidth() {
        return values.indentWidth;
    }

    public LineEnding lineEnding() {
        return values.lineEnding;
    }

    public boolean codeLayout() {
        return orPreset(values.codeLayout, style() != Style.DOCSTRINGS);
    }

    /** Whether long lines of code are wrapped. */
    public boolean wrap() {
        return orPreset(values.wrap, style() != Style.RUNIC && style() != Style.DOCSTRINGS);
    }

    public boolean docstringLayout() {
        return orPreset(values.docstringLayout, style() != Style.RUNIC);
    }

    public boolean explicitReturn() {
        return orPreset(values.explicitReturn, style() == Style.RUNIC);
    }

    /** Whether the Julia in docstrings' code blocks is laid out. */
    public boolean docstringCode() {
        return values.docstringCode;
    }

    /** The layout switches that the style or the user has set. Any other has its first value. */
    public Map<LayoutSwitch, String> layoutSwitches() {
        Map<LayoutSwitch, String> all = Presets.of(style());
        all.putAll(values.layoutSwitches);
        return all;
    }

    /** The value of a layout switch: one of its {@link LayoutSwitch#choices}. */
    public String layoutSwitch(LayoutSwitch which) {
        return layoutSwitches().getOrDefault(which, which.choices().get(0));
    }

    /**
     * The rules whose findings fail {@code fmt --check}.
     *
     * @deprecated It must load the rules to know the default: use {@link RuleSet#enforced}.
     */
    @Deprecated
    public List<String> enforce() {
        return values.enforce != null ? values.enforce : RuleSet.load().enforced(this);
    }

    /** The enforced rules, or null for those that ask to be. */
    @Nullable List<String> chosenEnforce() {
        return values.enforce == null && style() == Style.RUNIC ? List.of() : values.enforce;
    }

    /** The rules that {@code lint} runs, or null for those that are on by default. */
    public @Nullable List<String> select() {
        return values.select;
    }

    /** Rules that {@code lint} runs beside {@link #select}. */
    public List<String> extendSelect() {
        return values.extendSelect;
    }

    /** Rules that never run, in {@code fmt} no more than in {@code lint}. */
    public List<String> ignore() {
        return values.ignore;
    }

    /** Global names that count as defined. A {@code *} stands for any text. */
    public List<String> definedNames() {
        return values.definedNames;
    }

    /** Severities by name. An id goes before its family, and that before {@code all}. */
    public Map<String, Severity> severities() {
        return Collections.unmodifiableMap(values.severities);
    }

    /** The value of a rule's option; empty if it is not set. */
    public List<String> ruleOption(String ruleId, String name) {
        // A rule asks for each docstring, and most projects set no option.
        return values.ruleOptions.isEmpty() ? List.of()
                : values.ruleOptions.getOrDefault(ruleId + "." + name, List.of());
    }

    /** What rules take each macro to do. The layout goes by the standard table alone. */
    public Macros macros() {
        return values.macros;
    }

    /** Whether a backslash and a hash continue a line. */
    public boolean lineContinuation() {
        return values.lineContinuation;
    }

    /** The dialect that {@link #lineContinuation} stands for. */
    public Dialect dialect() {
        return lineContinuation() ? Dialect.LINE_CONTINUATION : Dialect.STANDARD;
    }

    private static boolean orPreset(@Nullable Boolean chosen, boolean preset) {
        return chosen == null ? preset : chosen;
    }

    /** Collects settings. A switch that is set wins over the style, whichever is set first. */
    public static final class Builder {
        private Style style = Style.DEFAULT;
        private int lineLength = 92;
        private int indentWidth = 4;
        private LineEnding lineEnding = LineEnding.AUTO;
        private @Nullable Boolean codeLayout;
        private @Nullable Boolean wrap;
        private @Nullable Boolean docstringLayout;
        private @Nullable Boolean explicitReturn;
        private boolean docstringCode;
        private final Map<LayoutSwitch, String> layoutSwitches = new HashMap<>();
        private @Nullable List<String> enforce;
        private @Nullable List<String> select;
        private List<String> extendSelect = List.of();
        private List<String> ignore = List.of();
        private List<String> definedNames = List.of();
        private final Map<String, Severity> severities = new TreeMap<>();
        private final Map<String, List<String>> ruleOptions = new TreeMap<>();
        private Macros macros = Macros.STANDARD;
        private boolean lineContinuation;

        private Builder() {}

        public Builder style(Style value) {
            style = value;
            return this;
        }

        public Builder lineLength(int columns) {
            lineLength = positive("the line length", columns);
            return this;
        }

        public Builder indentWidth(int columns) {
            indentWidth = positive("the indent width", columns);
            return this;
        }

        public Builder lineEnding(LineEnding value) {
            lineEnding = value;
            return this;
        }

        public Builder codeLayout(boolean on) {
            codeLayout = on;
            return this;
        }

        public Builder wrap(boolean on) {
            wrap = on;
            return this;
        }

        public Builder docstringLayout(boolean on) {
            docstringLayout = on;
            return this;
        }

        public Builder explicitReturn(boolean on) {
            explicitReturn = on;
            return this;
        }

        public Builder docstringCode(boolean on) {
            docstringCode = on;
            return this;
        }

        /** Sets a layout switch to one of its {@link LayoutSwitch#choices}. */
        public Builder layoutSwitch(LayoutSwitch which, String value) {
            if (!which.choices().contains(value)) {
                throw new IllegalArgumentException(
                        which.key() + " must be one of " + which.choices() + ", not " + value);
            }
            layoutSwitches.put(which, value);
            return this;
        }

        public Builder enforce(Collection<String> names) {
            enforce = List.copyOf(names);
            return this;
        }

        public Builder select(Collection<String> names) {
            select = List.copyOf(names);
            return this;
        }

        public Builder extendSelect(Collection<String> names) {
            extendSelect = List.copyOf(names);
            return this;
        }

        public Builder ignore(Collection<String> names) {
            ignore = List.copyOf(names);
            return this;
        }

        /** Adds to the ignored rules, as a per-path ignore does. */
        public Builder alsoIgnore(Collection<String> names) {
            List<String> all = new ArrayList<>(ignore);
            all.addAll(names);
            return ignore(all);
        }

        public Builder definedNames(Collection<String> names) {
            definedNames = List.copyOf(names);
            return this;
        }

        public Builder severity(String name, Severity severity) {
            severities.put(name, severity);
            return this;
        }

        public Builder ruleOption(String ruleId, String name, Collection<String> value) {
            ruleOptions.put(ruleId + "." + name, List.copyOf(value));
            return this;
        }

        /** Declares what a macro does. The name includes its {@code @}. */
        public Builder macro(String name, Macro macro) {
            macros = macros.with(name, macro);
            return this;
        }

        public Builder lineContinuation(boolean on) {
            lineContinuation = on;
            return this;
        }

        public Settings build() {
            return new Settings(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.style = style;
            copy.lineLength = lineLength;
            copy.indentWidth = indentWidth;
            copy.lineEnding = lineEnding;
            copy.codeLayout = codeLayout;
            copy.wrap = wrap;
            copy.docstringLayout = docstringLayout;
            copy.explicitReturn = explicitReturn;
            copy.docstringCode = docstringCode;
            copy.layoutSwitches.putAll(layoutSwitches);
            copy.enforce = enforce;
            copy.select = select;
            copy.extendSelect = extendSelect;
            copy.ignore = ignore;
            copy.definedNames = definedNames;
            copy.severities.putAll(severities);
            copy.ruleOptions.putAll(ruleOptions);
            copy.macros = macros;
            copy.lineContinuation = lineContinuation;
            return copy;
        }

        private static int positive(String what, int value) {
            if (value < 1) {
                throw new IllegalArgumentException(what + " must be at least 1, not " + value);
            }
            return value;
        }
    }
}
