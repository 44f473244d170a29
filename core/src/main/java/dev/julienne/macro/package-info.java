/** What each known macro does with its arguments. */
@NullMarked
package dev.julienne.macro;

import org.jspecify.annotations.NullMarked;
