/** Typed views that say what a node is. They are cheap, and survive a tree with errors. */
@NullMarked
package dev.julienne.view;

import org.jspecify.annotations.NullMarked;
