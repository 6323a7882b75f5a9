package dev.platen.pgl.internal.lineprinter;

import dev.platen.page.Units;

/** The printers that a line matrix printer stands in for. Most of their commands are alike. */
enum Emulation {
    /** Epson's printers with 9 pins. */
    EPSON_FX,
    /** Epson's printers with 24 pins, and ESC/P 2. */
    EPSON_LQ,
    PROPRINTER,
    /** Printronix's own, whose commands start with SOH in place of ESC. */
    P_SERIES;

    /**
     * The emulation that reads commands with ESC. P-Series has none of its own, so there they are taken for Epson's.
     */
    Emulation ofEscapes() {
        return this == P_SERIES ? EPSON_FX : this;
    }

    /** The unit of {@code ESC 3} and {@code ESC J}. */
    double fineStep() {
        return Units.dot(this == EPSON_LQ ? 180 : 216);
    }

    /** The unit of {@code ESC A}, and the distance between the eight dots of a column. */
    double pinSpacing() {
        return Units.dot(this == EPSON_LQ ? 60 : 72);
    }
}
