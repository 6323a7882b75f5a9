/** The job reader: decoding, job control and changes of language. */
@NullMarked
package dev.platen.internal.job;

import org.jspecify.annotations.NullMarked;
