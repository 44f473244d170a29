/** The output formats, patches and counts. */
@NullMarked
package dev.julienne.cli.internal.reports;

import org.jspecify.annotations.NullMarked;
