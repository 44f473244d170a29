/** Reads TOML. */
@NullMarked
package dev.julienne.project.internal.toml;

import org.jspecify.annotations.NullMarked;
