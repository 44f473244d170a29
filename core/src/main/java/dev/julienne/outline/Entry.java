package dev.julienne.outline;

/** One thing that a file does when it is loaded. */
public sealed interface Entry permits Section, Declaration, Imported, Exported, Include, Gap {
    /** 0 for the module that includes the file, and otherwise a {@link Section#index}. */
    int section();

    Place place();
}
