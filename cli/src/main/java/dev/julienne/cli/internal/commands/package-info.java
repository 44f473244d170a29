/** One class for each command, and the runs that do their work. */
@NullMarked
package dev.julienne.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
