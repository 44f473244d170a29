/** Rules about global names, imports and exports. */
@NullMarked
package dev.julienne.rules.names;

import org.jspecify.annotations.NullMarked;
