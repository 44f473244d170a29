/** Threads with a stack for the deepest tree. */
@NullMarked
package dev.julienne.project.internal.threads;

import org.jspecify.annotations.NullMarked;
