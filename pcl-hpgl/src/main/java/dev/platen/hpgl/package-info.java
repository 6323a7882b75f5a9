/** Plot files: HP-GL, HP-GL/2 and HP RTL with no PCL round them. */
@NullMarked
package dev.platen.hpgl;

import org.jspecify.annotations.NullMarked;
