/** The dialect for Zebra's ZPL II. It is found as a service, so programs need not name it. */
@NullMarked
package dev.platen.zpl;

import org.jspecify.annotations.NullMarked;
