/** What the printer remembers: the settings of its panel, and the forms, logos and files in its memory. */
@NullMarked
package dev.platen.pgl.internal.state;

import org.jspecify.annotations.NullMarked;
