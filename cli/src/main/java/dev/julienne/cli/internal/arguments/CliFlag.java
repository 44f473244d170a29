package dev.julienne.cli.internal.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of an option.
 *
 * @param name the long name, without dashes
 * @param letter the short name
 * @param valueName what the help calls its value, or null if it takes none
 * @param choices the values that it may have, or empty for any
 * @param impliedValue the value when none follows an {@code =}, if the value is optional
 */
public record CliFlag(String name, @Nullable String letter, @Nullable String valueName,
        List<String> choices,
        @Nullable String impliedValue, String description) {

    public static CliFlag of(String name, String description) {
        return new CliFlag(name, null, null, List.of(), null, description);
    }

    public static CliFlag withValue(String name, String valueName, String description) {
        return new CliFlag(name, null, valueName, List.of(), null, description);
    }

    public static CliFlag withChoice(String name, String valueName, String description,
            String... choices) {
        return new CliFlag(name, null, valueName, List.of(choices), null, description);
    }

    public CliFlag orLetter(String shortName) {
        return new CliFlag(name, shortName, valueName, choices, impliedValue, description);
    }

    CliFlag implying(String value) {
        return new CliFlag(name, letter, valueName, choices, value, description);
    }

    /** The long name as it is typed. */
    public String spelling() {
        return "--" + name;
    }

    public boolean needsValue() {
        return valueName != null && impliedValue == null;
    }

    public boolean takesFile() {
        return "FILE".equals(valueName) || "JAR".equals(valueName);
    }

    public boolean takesRules() {
        return "IDS".equals(valueName);
    }
}
