package dev.julienne.layout.internal;

import java.util.Set;

/** What the layout does. */
public final class LayoutOptions {
    /** What the layout may or may not do. */
    public enum Trait {
        /** Mend blanks, line breaks, indentation and the spelling of literals. */
        LAYOUT,
        /** Break lines that are too long. */
        WRAP,
        /** Add {@code return} at the end of functions. */
        EXPLICIT_RETURN,
        /** Heed the comments of Pluto, Literate.jl, JuliaFormatter and coverage tools. */
        KEEP_MARKERS,
        /** End even an empty file, or one whose end is turned off, with one line end. */
        ENDS_EVERY_FILE,
        /** Make the line ends between tokens LF. */
        ONLY_LF
    }

    private final Set<Trait> traits;
    // The walk asks for these two at every gap.
    private final boolean layout;
    private final boolean onlyLf;
    private final String newline;
    private final int indentWidth;
    private final int lineLength;
    private final Choices choices;

    public LayoutOptions(
            Set<Trait> traits, String newline, int indentWidth, int lineLength, Choices choices) {
        this.traits = traits;
        this.layout = traits.contains(Trait.LAYOUT);
        this.onlyLf = traits.contains(Trait.ONLY_LF);
        this.newline = newline;
        this.indentWidth = indentWidth;
        this.lineLength = lineLength;
        this.choices = choices;
    }

    public boolean layout() {
        return layout;
    }

    public boolean wrap() {
        return traits.contains(Trait.WRAP);
    }

    public boolean explicitReturn() {
        return traits.contains(Trait.EXPLICIT_RETURN);
    }

    public boolean keepMarkers() {
        return traits.contains(Trait.KEEP_MARKERS);
    }

    public boolean endsEveryFile() {
        return traits.contains(Trait.ENDS_EVERY_FILE);
    }

    public boolean onlyLf() {
        return onlyLf;
    }

    /** What added lines end with. */
    public String newline() {
        return newline;
    }

    public int indentWidth() {
        return indentWidth;
    }

    public int lineLength() {
        return lineLength;
    }

    public Choices choices() {
        return choices;
    }
}
