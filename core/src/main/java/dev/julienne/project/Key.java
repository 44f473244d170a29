package dev.julienne.project;

import dev.julienne.layout.LayoutSwitch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of the configuration whose names are fixed, in the order in which they are shown. */
enum Key {
    LINE_LENGTH("line-length", ValueType.COLUMNS,
            "Display columns in a line of code or docstring."),
    EXCLUDE("exclude", ValueType.STRINGS,
            "Patterns, as in .gitignore, of the files and folders to pass over."),
    EXTENSIONS("extensions", ValueType.STRINGS,
            "The extensions of the files to look for in a folder."),
    STYLE("format.style", ValueType.CHOICE,
            "A preset of the switches in this table.",
            "default", "runic", "docstrings", "blue", "juliaformatter"),
    INDENT_WIDTH("format.indent-width", ValueType.COLUMNS, "Spaces for each level of indentation."),
    LINE_ENDING("format.line-ending", ValueType.CHOICE,
            "Keep a file's line endings, or convert them.", "auto", "lf", "crlf"),
    CODE_LAYOUT("format.code-layout", ValueType.SWITCH, "Lay out code."),
    WRAP("format.wrap", ValueType.SWITCH, "Wrap long lines of code."),
    DOCSTRING_LAYOUT("format.docstring-layout", ValueType.SWITCH,
            "Mend docstrings' quotes and wrap their prose."),
    EXPLICIT_RETURN("format.explicit-return", ValueType.SWITCH,
            "Add `return` to a function's last expression."),
    DOCSTRING_CODE("format.docstring-code", ValueType.SWITCH,
            "Lay out the code blocks in docstrings."),
    ENFORCE("format.enforce", ValueType.RULES, "Rules whose findings fail `fmt --check`."),
    OPERATOR_SPACING(LayoutSwitch.OPERATOR_SPACING),
    SPACE_IN_KEYWORDS(LayoutSwitch.SPACE_IN_KEYWORDS),
    SPACE_IN_INDICES(LayoutSwitch.SPACE_IN_INDICES),
    SPACE_IN_TYPE_PARAMETERS(LayoutSwitch.SPACE_IN_TYPE_PARAMETERS),
    SPACE_IN_BOUNDS(LayoutSwitch.SPACE_IN_BOUNDS),
    COLLAPSE_BLANKS(LayoutSwitch.COLLAPSE_BLANKS),
    KEEP_ALIGNMENT(LayoutSwitch.KEEP_ALIGNMENT),
    CONTINUATION(LayoutSwitch.CONTINUATION),
    HEADER_INDENT(LayoutSwitch.HEADER_INDENT),
    MODULE_INDENT(LayoutSwitch.MODULE_INDENT),
    HUG_BRACKETS(LayoutSwitch.HUG_BRACKETS),
    STRING_LAYOUT(LayoutSwitch.STRING_LAYOUT),
    TRAILING_COMMA(LayoutSwitch.TRAILING_COMMA),
    FOR_SIGN(LayoutSwitch.FOR_SIGN),
    WHERE_BRACES(LayoutSwitch.WHERE_BRACES),
    RANGE_PARENTHESES(LayoutSwitch.RANGE_PARENTHESES),
    NUMBER_SPELLING(LayoutSwitch.NUMBER_SPELLING),
    KEEP_SEMICOLONS(LayoutSwitch.KEEP_SEMICOLONS),
    BLANK_LINES(LayoutSwitch.BLANK_LINES),
    SELECT("lint.select", ValueType.RULES,
            "The rules that `lint` runs, in place of the default ones."),
    EXTEND_SELECT("lint.extend-select", ValueType.RULES, "Rules that `lint` runs too."),
    IGNORE("lint.ignore", ValueType.RULES, "Rules that never run."),
    FAIL_ON("lint.fail-on", ValueType.CHOICE, "The least severity that makes `lint` exit with 1.",
            "info", "warning", "error"),
    DEFINED_NAMES("lint.defined-names", ValueType.STRINGS,
            "Global names that are defined out of sight. A `*` stands for any text."),
    LINE_CONTINUATION("syntax.line-continuation", ValueType.SWITCH,
            "Read `\\#` as a line continuation, which stock Julia does not.");

    /** What a value must be. */
    enum ValueType {
        COLUMNS,
        SWITCH,
        CHOICE,
        STRINGS,
        RULES
    }

    final String fullName;
    final ValueType type;
    /** One sentence, which an editor shows from the schema. */
    final String description;
    @SuppressWarnings("ImmutableEnumChecker") // The lists are immutable ones.
    final List<String> choices;
    final @Nullable LayoutSwitch layoutSwitch;

    Key(String fullName, ValueType type, String description, String... choices) {
        this.fullName = fullName;
        this.type = type;
        this.description = description;
        this.choices = List.of(choices);
        this.layoutSwitch = null;
    }

    Key(LayoutSwitch layoutSwitch) {
        this.fullName = "format." + layoutSwitch.key();
        this.type = layoutSwitch.isBoolean() ? ValueType.SWITCH : ValueType.CHOICE;
        this.description = layoutSwitch.description();
        this.choices = layoutSwitch.choices();
        this.layoutSwitch = layoutSwitch;
    }

    static @Nullable Key named(String fullName) {
        for (Key key : values()) {
            if (key.fullName.equals(fullName)) {
                return key;
            }
        }
        return null;
    }

    int maxColumns() {
        return this == INDENT_WIDTH ? 16 : 1_000_000;
    }
}
