/** The options and profiles that set up the printer and the renderer. */
@NullMarked
package dev.platen.cli.internal.settings;

import org.jspecify.annotations.NullMarked;
