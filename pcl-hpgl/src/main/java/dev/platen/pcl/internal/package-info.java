/**
 * The PCL interpreter. {@code PclReader} splits a job into text and commands, {@code CommandTable} finds each command's
 * handler in the class of its chapter, and the handler changes the {@code Printer}.
 *
 * <p>Chapter numbers are those of HP's PCL 5 Printer Language Technical Reference Manual.
 */
@NullMarked
package dev.platen.pcl.internal;

import org.jspecify.annotations.NullMarked;
