/** The baseline's file, and how a finding is known again in it. */
@NullMarked
package dev.julienne.project.internal.baseline;

import org.jspecify.annotations.NullMarked;
