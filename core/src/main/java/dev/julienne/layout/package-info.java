/** The switches of the code layout. */
@NullMarked
package dev.julienne.layout;

import org.jspecify.annotations.NullMarked;
