/** Recognises ZPL in a job and runs it. */
@NullMarked
package dev.platen.zpl.internal.job;

import org.jspecify.annotations.NullMarked;
