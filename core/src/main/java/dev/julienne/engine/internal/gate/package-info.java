/** The check that every change must pass. */
@NullMarked
package dev.julienne.engine.internal.gate;

import org.jspecify.annotations.NullMarked;
