package dev.julienne.project;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of the configuration whose names are fixed, in the order in which they are shown. */
enum Key {
    LINE_LENGTH("line-length", Type.COLUMNS, "Display columns in a line of code or docstring."),
    EXCLUDE("exclude", Type.STRINGS,
            "Patterns, as in .gitignore, of the files and folders to pass over."),
    EXTENSIONS("extensions", Type.STRINGS, "The extensions of the files to look for in a folder."),
    STYLE("format.style", Type.CHOICE,
            "A preset of the switches in this table.", "default", "runic", "docstrings"),
    INDENT_WIDTH("format.indent-width", Type.COLUMNS, "Spaces for each level of indentation."),
    LINE_ENDING("format.line-ending", Type.CHOICE,
            "Keep a file's line endings, or convert them.", "auto", "lf", "crlf"),
    CODE_LAYOUT("format.code-layout", Type.SWITCH, "Lay out code."),
    WRAP("format.wrap", Type.SWITCH, "Wrap long lines of code."),
    DOCSTRING_LAYOUT("format.docstring-layout", Type.SWITCH,
            "Mend docstrings' quotes and wrap their prose."),
    EXPLICIT_RETURN("format.explicit-return", Type.SWITCH,
            "Add `return` to a function's last expression."),
    DOCSTRING_CODE("format.docstring-code", Type.SWITCH, "Lay out the code blocks in docstrings."),
    ENFORCE("format.enforce", Type.RULES, "Rules whose findings fail `fmt --check`."),
    SELECT("lint.select", Type.RULES, "The rules that `lint` runs, in place of the default ones."),
    EXTEND_SELECT("lint.extend-select", Type.RULES, "Rules that `lint` runs too."),
    IGNORE("lint.ignore", Type.RULES, "Rules that never run."),
    LINE_CONTINUATION("syntax.line-continuation", Type.SWITCH,
            "Read `\\#` as a line continuation, which stock Julia does not.");

    /** What a value must be. */
    enum Type {
        COLUMNS,
        SWITCH,
        CHOICE,
        STRINGS,
        RULES
    }

    final String fullName;
    final Type type;
    /** One sentence, which an editor shows from the schema. */
    final String description;
    final List<String> choices;

    Key(String fullName, Type type, String description, String... choices) {
        this.fullName = fullName;
        this.type = type;
        this.description = description;
        this.choices = List.of(choices);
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
