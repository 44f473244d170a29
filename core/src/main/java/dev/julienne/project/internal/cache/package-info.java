/** Remembers results from one run to the next. */
@NullMarked
package dev.julienne.project.internal.cache;

import org.jspecify.annotations.NullMarked;
