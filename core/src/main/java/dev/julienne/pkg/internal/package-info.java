/** Keeps a file from being parsed twice. */
@NullMarked
package dev.julienne.pkg.internal;

import org.jspecify.annotations.NullMarked;
