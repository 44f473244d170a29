/** Rules about local variables. */
@NullMarked
package dev.julienne.rules.variables;

import org.jspecify.annotations.NullMarked;
