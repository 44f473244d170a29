/** Rules that find what would fail a build of the manual. */
@NullMarked
package dev.julienne.rules.documenter;

import org.jspecify.annotations.NullMarked;
