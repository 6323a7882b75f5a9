/** Reads commands and carries them out. There is one class for each chapter of the manual. */
@NullMarked
package dev.platen.pcl.internal.command;

import org.jspecify.annotations.NullMarked;
