/** The syntax of PCL and HP RTL escape sequences, with no knowledge of what any command does. */
@NullMarked
package dev.platen.hp.internal.syntax;

import org.jspecify.annotations.NullMarked;
