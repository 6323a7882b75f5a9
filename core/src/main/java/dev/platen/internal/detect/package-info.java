/** Tells from a job's bytes what its language, its encoding and its records are. */
@NullMarked
package dev.platen.internal.detect;

import org.jspecify.annotations.NullMarked;
