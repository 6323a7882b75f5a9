/**
 * Recovers words where a job's bytes do not spell them. A dialect passes each finished page through {@link
 * dev.platen.spi.recovery.TextRecovery}, for downloaded fonts with codes of their own. An output format asks {@link
 * dev.platen.spi.recovery.Overstrikes} about characters that print on top of each other.
 */
@NullMarked
package dev.platen.spi.recovery;

import org.jspecify.annotations.NullMarked;
