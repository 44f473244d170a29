/** All that is known of the differences between Julia's parsers, for the layout and the gate. */
@NullMarked
package dev.julienne.syntax.versions.internal;

import org.jspecify.annotations.NullMarked;
