/** Raster graphics and HP-GL/2 drawings on a PCL page. */
@NullMarked
package dev.platen.pcl.internal.graphics;

import org.jspecify.annotations.NullMarked;
