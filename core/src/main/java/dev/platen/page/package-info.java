/**
 * Finished pages and the marks on them: what crosses from a printer language to a renderer.
 *
 * <p>Everything here is immutable and knows no language. The origin is the top left corner of the sheet as it is fed,
 * y grows downward, and lengths are {@linkplain dev.platen.page.Units page units} of 1/7200 inch.
 */
@NullMarked
package dev.platen.page;

import org.jspecify.annotations.NullMarked;
