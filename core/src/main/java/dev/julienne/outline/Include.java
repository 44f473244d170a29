package dev.julienne.outline;

/**
 * A call of {@code include}; in a loop over literal names, one round of it.
 *
 * @param place that of the call
 * @param path from the folder of the including file, as far as it is known
 * @param isIntoOwnModule false if the call names another module for the file
 * @param isCertain false within an unknown macro, and in code that is meant to fail
 * @param module the name that the call gives that other module; otherwise empty
 * @param function the name of the function that must be called for it to run; otherwise empty
 */
public record Include(int section, Place place, Wildcard path, boolean isIntoOwnModule,
        boolean isCertain, Guard guard, String module, String function) implements Entry {
    public Include(int section, Place place, Wildcard path, boolean isIntoOwnModule,
            boolean isCertain, Guard guard) {
        this(section, place, path, isIntoOwnModule, isCertain, guard, "", "");
    }
}
