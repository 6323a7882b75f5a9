/** Printronix PGL. The dialect is found by {@link java.util.ServiceLoader}; the module only has to be on the path. */
@NullMarked
package dev.platen.pgl;

import org.jspecify.annotations.NullMarked;
