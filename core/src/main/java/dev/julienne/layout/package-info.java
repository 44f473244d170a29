/** The switches of the code layout, and where it adds {@code return}. */
@NullMarked
package dev.julienne.layout;

import org.jspecify.annotations.NullMarked;
