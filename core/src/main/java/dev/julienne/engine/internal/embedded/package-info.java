/** Lays out the Julia that stands in docstrings and Markdown files. */
@NullMarked
package dev.julienne.engine.internal.embedded;

import org.jspecify.annotations.NullMarked;
