/** What the rules about types and calls share. */
@NullMarked
package dev.julienne.rules.types.internal;

import org.jspecify.annotations.NullMarked;
