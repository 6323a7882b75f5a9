/** Ending a page and starting the next. */
@NullMarked
package dev.platen.pcl.internal.page;

import org.jspecify.annotations.NullMarked;
