package dev.julienne.layout;

import java.util.List;

/**
 * A choice that the code layout leaves to the style. Its values are words, spelled as in {@code
 * julienne.toml}; the first is that of the {@code default} style. Later releases may add both.
 */
public enum LayoutSwitch {
    OPERATOR_SPACING("operator-spacing",
            "Put blanks around operators, or only even out those that the author wrote.",
            "always", "author"),
    SPACE_IN_KEYWORDS("space-in-keywords",
            "Write `f(a = 1)`, or else `f(a=1)`.", "true", "false"),
    SPACE_IN_INDICES("space-in-indices",
            "Write `a[i + 1]` and `1:(n - 1)`, or else `a[i+1]` and `1:(n-1)`.", "true", "false"),
    SPACE_IN_TYPE_PARAMETERS("space-in-type-parameters",
            "Write `Dict{K, V}`, or else `Dict{K,V}`.", "true", "false"),
    SPACE_IN_BOUNDS("space-in-bounds",
            "Write `{T <: Real}`, or else `{T<:Real}`.", "true", "false"),
    COLLAPSE_BLANKS("collapse-blanks",
            "Put one blank between a macro's arguments, in matrices and in generators.",
            "false", "true"),
    KEEP_ALIGNMENT("keep-alignment",
            "Keep the blanks that align operators, or the columns of a matrix.",
            "false", "true"),
    CONTINUATION("continuation",
            "How lines that continue an expression are indented.",
            "indented", "hanging", "aligned"),
    HEADER_INDENT("header-indent",
            "How deep the further lines of a signature, condition or loop header stand.",
            "double", "single"),
    MODULE_INDENT("module-indent",
            "Which modules are indented.", "unless-alone", "nested", "never"),
    HUG_BRACKETS("hug-brackets",
            "Let brackets stay on the lines of a block, string or list within them.",
            "false", "true"),
    STRING_LAYOUT("string-layout",
            "Indent triple-quoted strings like code, and lay out interpolations.", "true", "false"),
    TRAILING_COMMA("trailing-comma",
            "Which lists gain a comma before a closing bracket on its own line.",
            "collections", "multi-line", "always", "never"),
    FOR_SIGN("for-sign",
            "Write `for x in xs`, but `for i = 1:n` if ranges take `=`.",
            "in", "equals-for-ranges", "keep"),
    WHERE_BRACES("where-braces", "Add the braces of `where {T}`.", "true", "false"),
    RANGE_PARENTHESES("range-parentheses", "Add the parentheses of `(a + 1):b`.", "true", "false"),
    NUMBER_SPELLING("number-spelling",
            "Give each number one spelling, only add the zeros of `0.5` and `1.0`, or do neither.",
            "canonical", "zeros", "keep"),
    KEEP_SEMICOLONS("keep-semicolons",
            "Keep a semicolon that ends a line in a block.", "false", "true"),
    BLANK_LINES("blank-lines", "How many blank lines may stand in a row.", "two", "one", "any");

    private final String key;
    private final String description;
    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it.
    private final List<String> choices;

    LayoutSwitch(String key, String description, String... choices) {
        this.key = key;
        this.description = description;
        this.choices = List.of(choices);
    }

    /** Its name in the table {@code [format]}. */
    public String key() {
        return key;
    }

    /** One sentence. */
    public String description() {
        return description;
    }

    public List<String> choices() {
        return choices;
    }

    /** Whether its values are {@code true} and {@code false}. */
    public boolean isBoolean() {
        return choices.contains("true");
    }
}
