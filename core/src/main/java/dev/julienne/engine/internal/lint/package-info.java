/** Runs the rules, and applies their fixes. */
@NullMarked
package dev.julienne.engine.internal.lint;

import org.jspecify.annotations.NullMarked;
