/** Plot files with no PCL round them: how they are recognised, their HP RTL raster, and the page that they get. */
@NullMarked
package dev.platen.hpgl.internal.plot;

import org.jspecify.annotations.NullMarked;
