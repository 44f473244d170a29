/** What the stages share about macros, and plug-ins should not use. */
@NullMarked
package dev.julienne.macro.internal;

import org.jspecify.annotations.NullMarked;
