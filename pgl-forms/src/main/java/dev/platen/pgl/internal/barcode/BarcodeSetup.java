package dev.platen.pgl.internal.barcode;

import dev.platen.Settings;

/**
 * The state of the printer where a BARCODE block stands. Lengths are in page units.
 *
 * @param scaleDotWidth the unit of the {@code m} of {@code Hn.m} in a barcode that is turned: a dot of the current dot
 *     scale, or in character scale a printer dot
 * @param scaleDotHeight the same down the page
 * @param printerDot the unit of {@code XRD}, {@code XD} and {@code YD}
 * @param settings where the fonts of the readable line are found
 */
public record BarcodeSetup(
        double scaleDotWidth, double scaleDotHeight, double printerDot, BarcodePanel panel, Settings settings) {}
