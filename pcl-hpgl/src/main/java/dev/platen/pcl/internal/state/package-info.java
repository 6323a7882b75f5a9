/** The settings of a PCL printer, and what else all of its parts share. Nothing here draws. */
@NullMarked
package dev.platen.pcl.internal.state;

import org.jspecify.annotations.NullMarked;
