/** Reads merge data and profiles as editors and spreadsheets save them. */
@NullMarked
package dev.platen.cli.internal.data;

import org.jspecify.annotations.NullMarked;
