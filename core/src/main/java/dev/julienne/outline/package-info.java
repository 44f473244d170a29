/** What one file defines, imports, exports, includes and uses. */
@NullMarked
package dev.julienne.outline;

import org.jspecify.annotations.NullMarked;
