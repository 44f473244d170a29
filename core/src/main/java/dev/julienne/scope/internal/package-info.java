/** The arrays behind a file's scopes, for the stages that read all of their rows. */
@NullMarked
package dev.julienne.scope.internal;

import org.jspecify.annotations.NullMarked;
