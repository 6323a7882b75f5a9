/** PCL 5e and PCL 5c, with the HP-GL/2 that a PCL job enters. */
@NullMarked
package dev.platen.pcl;

import org.jspecify.annotations.NullMarked;
