/** Reads TOML. */
@NullMarked
package dev.julienne.text.internal.toml;

import org.jspecify.annotations.NullMarked;
