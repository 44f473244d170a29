/** Reads and writes the code cells of Jupyter notebooks, and leaves their other bytes alone. */
@NullMarked
package dev.julienne.project.internal.notebook;

import org.jspecify.annotations.NullMarked;
