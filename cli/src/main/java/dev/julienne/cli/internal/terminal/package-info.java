/** The standard streams: colour, progress, and keeping text harmless. */
@NullMarked
package dev.julienne.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
