/** Paper sizes, and where PCL's logical page lies on each. */
@NullMarked
package dev.platen.pcl.internal.layout;

import org.jspecify.annotations.NullMarked;
