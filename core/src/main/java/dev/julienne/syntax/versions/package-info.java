/** Code that the parsers of different Julia releases read differently. */
@NullMarked
package dev.julienne.syntax.versions;

import org.jspecify.annotations.NullMarked;
