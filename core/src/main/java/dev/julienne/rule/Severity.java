package dev.julienne.rule;

/** How much a finding matters, least first. */
public enum Severity {
    INFO,
    WARNING,
    ERROR;

    public boolean isAtLeast(Severity other) {
        return this == other || this == ERROR || other == INFO;
    }
}
