/** Rules about a package's files and dependencies. */
@NullMarked
package dev.julienne.rules.files;

import org.jspecify.annotations.NullMarked;
