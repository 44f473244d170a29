package dev.julienne.layout.internal;

/**
 * What the layout does.
 *
 * @param layout whether to mend blanks, line breaks, indentation and the spelling of literals
 * @param wrap whether to break lines that are longer than {@code lineLength}
 * @param explicitReturn whether to add {@code return} at the end of functions
 * @param keepMarkers whether to heed the comments of Pluto, Literate.jl, JuliaFormatter and
 *     coverage tools, which Runic does not
 * @param endsEveryFile whether even an empty file, or one whose end is turned off, ends with one
 *     line end, as in Runic
 * @param onlyLf whether line ends between tokens become LF, as in Runic, or stay as they are
 * @param newline what added lines end with
 */
public record LayoutOptions(
        boolean layout,
        boolean wrap,
        boolean explicitReturn,
        boolean keepMarkers,
        boolean endsEveryFile,
        boolean onlyLf,
        String newline,
        int indentWidth,
        int lineLength,
        Choices choices) {}
