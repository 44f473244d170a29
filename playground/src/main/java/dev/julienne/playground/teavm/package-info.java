/** What TeaVM runs while it compiles, to put the parts in {@code jdk} in their places. */
@NullMarked
package dev.julienne.playground.teavm;

import org.jspecify.annotations.NullMarked;
