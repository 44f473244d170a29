package dev.julienne.layout.internal;

import dev.julienne.layout.LayoutSwitch;
import java.util.Map;

/** The value of each {@link LayoutSwitch}, in the form that the walk asks for. */
public final class Choices {
    /** Which lists gain a comma before a closer on its own line. */
    enum Commas { COLLECTIONS, MULTI_LINE, ALWAYS, NEVER }

    /** What stands between a loop's variable and its collection. */
    enum ForSign { IN, EQUALS_FOR_RANGES, KEEP }

    /** Which modules are indented. */
    enum Modules { UNLESS_ALONE, NESTED, NEVER }

    /** How numbers are spelled. */
    enum NumberForm { CANONICAL, ZEROS, KEEP }

    final boolean authorSpacesOperators;
    final boolean spaceInKeywords;
    final boolean spaceInIndices;
    final boolean spaceInTypeParameters;
    final boolean spaceInBounds;
    final boolean collapsesBlanks;
    final boolean keepsAlignment;
    /** Whether indentation builds on that of the line above, and not on the nesting alone. */
    final boolean hangs;
    final boolean alignsConditions;
    final boolean doublesHeaders;
    final Modules modules;
    final boolean hugsBrackets;
    final boolean laysOutStrings;
    final Commas commas;
    final ForSign forSign;
    final boolean addsBraces;
    final boolean addsParentheses;
    final NumberForm numbers;
    final boolean keepsSemicolons;
    final int mostBlankLines;

    private final Map<LayoutSwitch, String> values;

    /** A switch that has no value here has its first. */
    public Choices(Map<LayoutSwitch, String> values) {
        this.values = values;
        authorSpacesOperators = is(LayoutSwitch.OPERATOR_SPACING, "author");
        spaceInKeywords = is(LayoutSwitch.SPACE_IN_KEYWORDS, "true");
        spaceInIndices = is(LayoutSwitch.SPACE_IN_INDICES, "true");
        spaceInTypeParameters = is(LayoutSwitch.SPACE_IN_TYPE_PARAMETERS, "true");
        spaceInBounds = is(LayoutSwitch.SPACE_IN_BOUNDS, "true");
        collapsesBlanks = is(LayoutSwitch.COLLAPSE_BLANKS, "true");
        keepsAlignment = is(LayoutSwitch.KEEP_ALIGNMENT, "true");
        hangs = !is(LayoutSwitch.CONTINUATION, "indented");
        alignsConditions = is(LayoutSwitch.CONTINUATION, "aligned");
        doublesHeaders = is(LayoutSwitch.HEADER_INDENT, "double");
        modules = Modules.values()[index(LayoutSwitch.MODULE_INDENT)];
        hugsBrackets = is(LayoutSwitch.HUG_BRACKETS, "true");
        laysOutStrings = is(LayoutSwitch.STRING_LAYOUT, "true");
        commas = Commas.values()[index(LayoutSwitch.TRAILING_COMMA)];
        forSign = ForSign.values()[index(LayoutSwitch.FOR_SIGN)];
        addsBraces = is(LayoutSwitch.WHERE_BRACES, "true");
        addsParentheses = is(LayoutSwitch.RANGE_PARENTHESES, "true");
        numbers = NumberForm.values()[index(LayoutSwitch.NUMBER_SPELLING)];
        keepsSemicolons = is(LayoutSwitch.KEEP_SEMICOLONS, "true");
        mostBlankLines = is(LayoutSwitch.BLANK_LINES, "one") ? 1
                : is(LayoutSwitch.BLANK_LINES, "two") ? 2 : Integer.MAX_VALUE;
    }

    /** Whether the layout of a line depends on where the lines around it were wrapped. */
    boolean dependOnWrapping() {
        return hangs || hugsBrackets || !laysOutStrings || commas != Commas.COLLECTIONS;
    }

    private boolean is(LayoutSwitch choice, String value) {
        return choice.choices().get(index(choice)).equals(value);
    }

    /** The enums above list their constants in the order of the switch's choices. */
    private int index(LayoutSwitch choice) {
        String value = values.get(choice);
        return value == null ? 0 : choice.choices().indexOf(value);
    }
}
