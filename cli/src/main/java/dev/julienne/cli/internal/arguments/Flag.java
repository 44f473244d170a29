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
public record Flag(String name, @Nullable String letter, @Nullable String valueName,
        List<String> choices,
        @Nullable String impliedValue, String description) {

    public static Flag of(String name, String description) {
        return new Flag(name, null, null, List.of(), null, description);
    }

    public static Flag withValue(String name, String valueName, String description) {
        return new Flag(name, null, valueName, List.of(), null, description);
    }

    public static Flag withChoice(String name, String valueName, String description,
            String... choices) {
        return new Flag(name, null, valueName, List.of(choices), null, description);
    }

    public Flag orLetter(String shortName) {
        return new Flag(name, shortName, valueName, choices, impliedValue, description);
    }

    Flag implying(String value) {
        return new Flag(name, letter, valueName, choices, value, description);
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
