/** Rules about what declared types reveal. */
@NullMarked
package dev.julienne.rules.types;

import org.jspecify.annotations.NullMarked;
