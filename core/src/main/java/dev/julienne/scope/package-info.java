/** Scopes, bindings and references, resolved as Julia resolves them. */
@NullMarked
package dev.julienne.scope;

import org.jspecify.annotations.NullMarked;
