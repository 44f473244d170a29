package dev.julienne.outline;

/**
 * One name of an {@code export} or {@code public} statement.
 *
 * @param isPublicOnly true for {@code public}, which {@code using} does not bring
 */
public record Exported(int section, Place place, String name, boolean isPublicOnly, Guard guard)
        implements Entry {}
