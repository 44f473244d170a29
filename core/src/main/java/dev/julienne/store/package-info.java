/** The text of a path, from an editor's buffer or the disk, and what each result rests on. */
@NullMarked
package dev.julienne.store;

import org.jspecify.annotations.NullMarked;
