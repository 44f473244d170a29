package dev.julienne.project;

import dev.julienne.engine.Style;
import dev.julienne.project.internal.SettingsFiles;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code julienne.toml} that a survey proposes, with a comment on each setting. */
final class ProposalText {
    private static final String FORMAT = "format.";

    private final StringBuilder text = new StringBuilder(
            "# Settings for Julienne. `julienne config` lists them all, with their values.\n");

    private final List<String> unusable;

    /** Takes patterns for the files that cannot be formatted, which would fail every check. */
    ProposalText(StyleSurvey survey, Map<Key, KeyValue> values, List<String> unusable) {
        this.unusable = unusable;
        if (!unusable.isEmpty()) {
            values.merge(Key.EXCLUDE, new KeyValue(unusable, ""), (carried, added) -> new KeyValue(
                    Stream.concat(carried.words().stream(), unusable.stream()).toList(),
                    carried.origin()));
        }
        addAll(values, false);
        text.append("\n[format]");
        addAll(values, true);
        if (survey.chosen().style() != Style.RUNIC) {
            text.append("""

                    # To leave docstrings' quotes and long lines as they are:
                    # docstring-layout = false

                    # To let `fmt --check` pass summaries that are not in the imperative:
                    # enforce = []
                    """);
        }
        text.append("""

                [lint]
                # More rules to run, and rules never to run. `julienne rules` lists them.
                # extend-select = ["docstrings"]
                # ignore = ["conventions"]

                # To let `lint` pass while it has only warnings:
                # fail-on = "error"
                """);
    }

    private void addAll(Map<Key, KeyValue> values, boolean inFormat) {
        for (Key key : Key.values()) {
            KeyValue value = values.get(key);
            if (value != null && key.fullName.startsWith(FORMAT) == inFormat) {
                add(key, value, inFormat ? key.fullName.substring(FORMAT.length()) : key.fullName);
            }
        }
    }

    private void add(Key key, KeyValue value, String name) {
        text.append("\n# ").append(key.description).append('\n');
        if (key.type == Key.ValueType.CHOICE) {
            text.append("# One of: ").append(String.join(", ", key.choices)).append(".\n");
        }
        if (!value.origin().isEmpty()) {
            text.append("# From ").append(value.origin()).append(" in ")
                    .append(SettingsFiles.JULIA_FORMATTER).append(".\n");
        }
        if (key == Key.EXCLUDE && !unusable.isEmpty()) {
            text.append(unusable.size() == 1 ? "# The last" : "# The last " + unusable.size())
                    .append(" cannot be read or parsed. Take each out once it is mended.\n");
        }
        text.append(name).append(" = ").append(switch (key.type) {
            case CHOICE -> ConfigurationText.quoted(value.word());
            case STRINGS, RULES -> ConfigurationText.list(value.words());
            case COLUMNS, SWITCH -> value.word();
        }).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
