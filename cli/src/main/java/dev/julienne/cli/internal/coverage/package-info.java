/** Measures and prints how much of a package is documented. */
@NullMarked
package dev.julienne.cli.internal.coverage;

import org.jspecify.annotations.NullMarked;
