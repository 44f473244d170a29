package dev.julienne.store;

/** What is at a path, once links are followed. */
public enum FileKind {
    ABSENT,
    FILE,
    FOLDER,
    /** A device or a pipe, or a path that may not be looked at. */
    OTHER
}
