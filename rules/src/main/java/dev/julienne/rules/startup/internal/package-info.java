/** What lets a run start without loading every rule. */
@NullMarked
package dev.julienne.rules.startup.internal;

import org.jspecify.annotations.NullMarked;
