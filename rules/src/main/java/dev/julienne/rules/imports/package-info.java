/** The order of imports and exports. */
@NullMarked
package dev.julienne.rules.imports;

import org.jspecify.annotations.NullMarked;
