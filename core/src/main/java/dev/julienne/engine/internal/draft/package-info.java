/** A text on its way through the engine, and the lines of it that may change. */
@NullMarked
package dev.julienne.engine.internal.draft;

import org.jspecify.annotations.NullMarked;
