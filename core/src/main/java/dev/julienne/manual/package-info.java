/** What a package's Documenter manual contains, and where its links lead. */
@NullMarked
package dev.julienne.manual;

import org.jspecify.annotations.NullMarked;
