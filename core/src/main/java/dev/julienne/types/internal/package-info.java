/** Resolves types, and compares them. */
@NullMarked
package dev.julienne.types.internal;

import org.jspecify.annotations.NullMarked;
