/** The rule about code that Julia refuses to load, and its checks. */
@NullMarked
package dev.julienne.rules.loading;

import org.jspecify.annotations.NullMarked;
