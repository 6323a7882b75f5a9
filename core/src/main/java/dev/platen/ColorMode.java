package dev.platen;

/** The surface that pages are printed on. */
public enum ColorMode {
    /** Black and white, unless the page uses colour. */
    AUTO,
    /** As a black-and-white printer prints: coloured pens are black and shades are dithered. */
    MONO,
    GRAY,
    RGB
}
