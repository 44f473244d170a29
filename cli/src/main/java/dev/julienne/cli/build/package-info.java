/** A step of the build. It is left out of the jar that it works on. */
@NullMarked
package dev.julienne.cli.build;

import org.jspecify.annotations.NullMarked;
