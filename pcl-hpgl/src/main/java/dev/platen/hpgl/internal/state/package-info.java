/** The coordinates, pens and line and fill attributes of HP-GL/2, and the parts that draw shapes with them. */
@NullMarked
package dev.platen.hpgl.internal.state;

import org.jspecify.annotations.NullMarked;
