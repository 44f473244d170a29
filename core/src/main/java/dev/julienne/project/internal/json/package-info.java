/** Reads JSON in place, for files whose other bytes must stay. */
@NullMarked
package dev.julienne.project.internal.json;

import org.jspecify.annotations.NullMarked;
