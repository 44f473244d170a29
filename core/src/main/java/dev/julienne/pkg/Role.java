package dev.julienne.pkg;

/** How a file comes to be loaded. Later releases may add roles. */
public enum Role {
    /** From the package's {@code src/Name.jl}. */
    SOURCE,
    /** From an extension that the project file lists. */
    EXTENSION,
    /** From {@code test/runtests.jl}. */
    TEST,
    /** From {@code docs/make.jl}. */
    MANUAL,
    /** From a file that runs by itself, such as a Pluto notebook. */
    SCRIPT,
    /** From a file that nothing is seen to include, and that may not run by itself. */
    UNKNOWN;

    /** Whether the file is part of what the package's users load. */
    public boolean isShipped() {
        return this == SOURCE || this == EXTENSION;
    }
}
