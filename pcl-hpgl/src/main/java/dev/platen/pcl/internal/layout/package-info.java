/** Where the logical page lies on the sheet, and where the cursor is on it. */
@NullMarked
package dev.platen.pcl.internal.layout;

import org.jspecify.annotations.NullMarked;
