/** The parts of the JDK that TeaVM's library lacks or gets wrong. Only the browser runs them. */
@NullMarked
package dev.julienne.playground.jdk;

import org.jspecify.annotations.NullMarked;
