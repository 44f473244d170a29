package dev.julienne.cli.internal.coverage;

import java.util.Locale;

/** What a public name should have. */
public enum Aspect {
    DOCSTRING("No docstring"),
    SIGNATURE("No signature"),
    EXAMPLE("No example"),
    MANUAL("Not in the manual");

    final String lack;

    Aspect(String lack) {
        this.lack = lack;
    }

    /** Its name in JSON and in {@code --fail-under}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
