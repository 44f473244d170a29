package dev.julienne.scope;

/** On how many of the paths that lead to a read the variable has been assigned. */
public enum Paths {
    ALL,
    SOME,
    NONE
}
