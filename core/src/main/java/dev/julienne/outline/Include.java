package dev.julienne.outline;

/**
 * A call of {@code include}; in a loop over literal names, one round of it.
 *
 * @param place that of the call
 * @param path from the folder of the including file, as far as it is known
 * @param isIntoOwnModule false if the call names another module for the file
 * @param isCertain false within an unknown macro, and in code that is meant to fail
 */
public record Include(int section, Place place, Wildcard path, boolean isIntoOwnModule,
        boolean isCertain, Guard guard) implements Entry {}
