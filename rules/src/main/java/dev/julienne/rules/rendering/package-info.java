/** Rules about Markdown that does not render as its author meant, in docstrings and pages. */
@NullMarked
package dev.julienne.rules.rendering;

import org.jspecify.annotations.NullMarked;
