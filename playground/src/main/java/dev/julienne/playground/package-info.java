/** The engine behind the playground's page. It runs on the JVM and, through TeaVM, in a browser. */
@NullMarked
package dev.julienne.playground;

import org.jspecify.annotations.NullMarked;
