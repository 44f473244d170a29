package dev.julienne.engine;

/** A preset of the switches in {@link Settings}. */
public enum Style {
    /** Code as Runic lays it out, long lines wrapped, docstrings laid out. */
    DEFAULT,
    /** What Runic does, the added {@code return} included, and no more. */
    RUNIC,
    /** Docstrings laid out, code untouched. */
    DOCSTRINGS,
    /** As {@link #DEFAULT}, with the spacing and indentation of JuliaFormatter's Blue style. */
    BLUE,
    /** As {@link #DEFAULT}, with the spacing and indentation of JuliaFormatter's default style. */
    JULIAFORMATTER
}
