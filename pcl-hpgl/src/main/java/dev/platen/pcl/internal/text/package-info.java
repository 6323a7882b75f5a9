/** The bytes between commands: text, control codes and the data of barcodes. */
@NullMarked
package dev.platen.pcl.internal.text;

import org.jspecify.annotations.NullMarked;
