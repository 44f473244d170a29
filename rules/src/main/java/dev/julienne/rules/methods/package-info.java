/** Rules about methods and their calls, across the package. */
@NullMarked
package dev.julienne.rules.methods;

import org.jspecify.annotations.NullMarked;
