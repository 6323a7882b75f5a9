/** The settings and limits that a dialect brings with it, and the reading of values that people type. */
@NullMarked
package dev.platen.setting;

import org.jspecify.annotations.NullMarked;
