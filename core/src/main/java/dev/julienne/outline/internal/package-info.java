/** Reads an outline off a tree. */
@NullMarked
package dev.julienne.outline.internal;

import org.jspecify.annotations.NullMarked;
