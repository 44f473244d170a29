/** What git knows of a work tree: ignored files and changed lines. */
@NullMarked
package dev.julienne.project.internal.git;

import org.jspecify.annotations.NullMarked;
