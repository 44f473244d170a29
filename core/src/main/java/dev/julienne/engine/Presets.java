package dev.julienne.engine;

import dev.julienne.layout.LayoutSwitch;
import java.util.HashMap;
import java.util.Map;

/** The layout switches in which each style differs from the default one. */
final class Presets {
    private Presets() {}

    /** A new map. */
    static Map<LayoutSwitch, String> of(Style style) {
        return switch (style) {
            case DEFAULT, RUNIC, DOCSTRINGS -> new HashMap<>();
            case BLUE -> blue();
            case JULIAFORMATTER -> juliaFormatter();
        };
    }

    private static Map<LayoutSwitch, String> blue() {
        Map<LayoutSwitch, String> preset = sharedByJuliaFormatter();
        preset.put(LayoutSwitch.SPACE_IN_KEYWORDS, "false");
        preset.put(LayoutSwitch.CONTINUATION, "hanging");
        preset.put(LayoutSwitch.MODULE_INDENT, "nested");
        preset.put(LayoutSwitch.TRAILING_COMMA, "multi-line");
        preset.put(LayoutSwitch.BLANK_LINES, "one");
        return preset;
    }

    private static Map<LayoutSwitch, String> juliaFormatter() {
        Map<LayoutSwitch, String> preset = sharedByJuliaFormatter();
        preset.put(LayoutSwitch.SPACE_IN_INDICES, "false");
        preset.put(LayoutSwitch.CONTINUATION, "aligned");
        preset.put(LayoutSwitch.MODULE_INDENT, "never");
        preset.put(LayoutSwitch.TRAILING_COMMA, "always");
        preset.put(LayoutSwitch.FOR_SIGN, "equals-for-ranges");
        preset.put(LayoutSwitch.BLANK_LINES, "any");
        return preset;
    }

    private static Map<LayoutSwitch, String> sharedByJuliaFormatter() {
        Map<LayoutSwitch, String> preset = new HashMap<>();
        preset.put(LayoutSwitch.OPERATOR_SPACING, "author");
        preset.put(LayoutSwitch.SPACE_IN_TYPE_PARAMETERS, "false");
        preset.put(LayoutSwitch.SPACE_IN_BOUNDS, "false");
        preset.put(LayoutSwitch.COLLAPSE_BLANKS, "true");
        preset.put(LayoutSwitch.HEADER_INDENT, "single");
        preset.put(LayoutSwitch.HUG_BRACKETS, "true");
        preset.put(LayoutSwitch.STRING_LAYOUT, "false");
        preset.put(LayoutSwitch.NUMBER_SPELLING, "zeros");
        preset.put(LayoutSwitch.KEEP_SEMICOLONS, "true");
        return preset;
    }
}
