/** What a value's type surely is, from what is declared. All else is unknown. */
@NullMarked
package dev.julienne.types;

import org.jspecify.annotations.NullMarked;
