/** How the next mark looks: its font, underline, pattern and colour. */
@NullMarked
package dev.platen.pcl.internal.style;

import org.jspecify.annotations.NullMarked;
