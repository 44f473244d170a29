/** The shapes that the views and the walk over scopes share, on ids. */
@NullMarked
package dev.julienne.view.internal;

import org.jspecify.annotations.NullMarked;
