package dev.julienne.project;

import dev.julienne.text.internal.toml.TomlEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options of a {@code .JuliaFormatter.toml} as settings of ours, and those that have none. */
final class CarriedOptions {
    /** Read in every style, by {@link JuliaFormatterFile}, or weighed by the survey. */
    private static final List<String> READ_ELSEWHERE =
            List.of("style", "margin", "indent", "ignore");
    /** With {@code false}, these ask for no rewrite, and Julienne makes none. */
    private static final List<String> REWRITES = List.of("import_to_using", "pipe_to_function_call",
            "short_to_long_function_def", "long_to_short_function_def", "force_long_function_def",
            "annotate_untyped_fields_with_any", "conditional_to_if", "short_circuit_to_if",
            "separate_kwargs_with_semicolon", "always_use_return", "yas_style_nesting",
            "disallow_single_arg_nesting");

    /** Each value's origin is the option that it comes from. */
    final Map<Key, KeyValue> settings = new LinkedHashMap<>();
    final List<String> withoutCounterpart = new ArrayList<>();

    CarriedOptions(List<TomlEntry> entries) {
        for (TomlEntry entry : entries) {
            String name = String.join(".", entry.key());
            if (!READ_ELSEWHERE.contains(name) && !carry(name, entry.value())) {
                withoutCounterpart.add(name);
            }
        }
        boolean keepsSign = entries.stream().anyMatch(entry ->
                entry.key().equals(List.of("for_in_replacement")) && !entry.value().equals("in"));
        if (keepsSign) {
            set(Key.FOR_SIGN, "keep", "for_in_replacement");
        }
    }

    private boolean carry(String name, Object value) {
        if (value instanceof Boolean on) {
            return carrySwitch(name, on);
        }
        return switch (name + "=" + value) {
            case "always_for_in=nothing" -> set(Key.FOR_SIGN, "keep", name);
            case "trailing_comma=nothing" -> set(Key.TRAILING_COMMA, "never", name);
            case "normalize_line_endings=unix" -> set(Key.LINE_ENDING, "lf", name);
            case "normalize_line_endings=windows" -> set(Key.LINE_ENDING, "crlf", name);
            case "normalize_line_endings=auto", "for_in_replacement=in" -> true;
            default -> false;
        };
    }

    private boolean carrySwitch(String name, boolean on) {
        String word = String.valueOf(on);
        return switch (name) {
            case "whitespace_in_kwargs" -> set(Key.SPACE_IN_KEYWORDS, word, name);
            case "whitespace_ops_in_indices" -> set(Key.SPACE_IN_INDICES, word, name);
            case "whitespace_typedefs" -> set(Key.SPACE_IN_TYPE_PARAMETERS, word, name)
                    && set(Key.SPACE_IN_BOUNDS, word, name);
            case "always_for_in" -> set(Key.FOR_SIGN, on ? "in" : "equals-for-ranges", name);
            case "remove_extra_newlines" -> set(Key.BLANK_LINES, on ? "one" : "any", name);
            case "indent_submodule" -> set(Key.MODULE_INDENT, on ? "nested" : "never", name);
            case "surround_whereop_typeparameters" -> set(Key.WHERE_BRACES, word, name);
            case "trailing_comma" -> on || set(Key.TRAILING_COMMA, "never", name);
            case "trailing_zero" -> on || set(Key.NUMBER_SPELLING, "keep", name);
            case "align_assignment", "align_pair_arrow", "align_conditional", "align_struct_field",
                    "align_matrix" -> !on || set(Key.KEEP_ALIGNMENT, word, name);
            case "format_docstrings" -> !on || set(Key.DOCSTRING_CODE, word, name);
            case "format_markdown" -> !on || set(Key.EXTENSIONS, List.of("jl", "md"), name);
            case "join_lines_based_on_source" -> on;
            default -> !on && REWRITES.contains(name);
        };
    }

    private boolean set(Key key, String word, String option) {
        return set(key, List.of(word), option);
    }

    /** Returns true, for an option that has been carried over. */
    private boolean set(Key key, List<String> words, String option) {
        KeyValue old = settings.get(key);
        settings.put(key, new KeyValue(words, old == null ? option : old.origin() + ", " + option));
        return true;
    }
}
