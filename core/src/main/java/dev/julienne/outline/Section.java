package dev.julienne.outline;

/**
 * A module that the file opens.
 *
 * @param section the section around it
 * @param place all of the module
 * @param index what its own entries give as their section; sections count from 1
 * @param name empty if it has none, as for {@code @testitem}, or a computed one
 */
public record Section(int section, Place place, int index, String name, Sort sort)
        implements Entry {
    /** What is visible in it from the start. */
    public enum Sort {
        MODULE,
        /** Only Core's names. */
        BARE_MODULE,
        /** A macro makes it, and may load the package, Test and other set-up into it. */
        TEST_ITEM
    }
}
