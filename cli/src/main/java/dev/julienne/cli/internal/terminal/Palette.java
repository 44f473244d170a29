package dev.julienne.cli.internal.terminal;

import dev.julienne.rule.Severity;

/** Colours text for a terminal, or leaves it plain. */
public final class Palette {
    public final boolean isOn;

    Palette(boolean isOn) {
        this.isOn = isOn;
    }

    public static String nameOf(Severity severity) {
        if (severity == Severity.ERROR) {
            return "error";
        }
        return severity == Severity.WARNING ? "warning" : "info";
    }

    /** The severity's name in its colour. */
    public String severity(Severity severity) {
        return inColourOf(severity, nameOf(severity));
    }

    public String inColourOf(Severity severity, String text) {
        if (severity == Severity.ERROR) {
            return paint("1;31", text);
        }
        return paint(severity == Severity.WARNING ? "1;33" : "1;34", text);
    }

    public String bold(String text) {
        return paint("1", text);
    }

    public String red(String text) {
        return paint("31", text);
    }

    public String green(String text) {
        return paint("32", text);
    }

    public String cyan(String text) {
        return paint("36", text);
    }

    private String paint(String code, String text) {
        return isOn ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
