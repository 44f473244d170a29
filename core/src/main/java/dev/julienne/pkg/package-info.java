/** Joins outlines into modules, and says what a global name means in each. */
@NullMarked
package dev.julienne.pkg;

import org.jspecify.annotations.NullMarked;
