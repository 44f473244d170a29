/** Reads the command line, and turns it into a project and its inputs. */
@NullMarked
package dev.julienne.cli.internal.arguments;

import org.jspecify.annotations.NullMarked;
