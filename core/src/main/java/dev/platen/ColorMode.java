package dev.platen;

import dev.platen.setting.SettingValues;

/** The surface that pages are printed on. */
public enum ColorMode {
    /** Black and white, unless the page uses colour. */
    AUTO,
    /** As a black-and-white printer prints: coloured pens are black and shades are dithered. */
    MONO,
    /** Shades of grey. */
    GRAY,
    /** Full colour. */
    RGB;

    /**
     * Reads {@code auto}, {@code mono}, {@code gray} (or {@code grey}) or {@code rgb}.
     *
     * @throws IllegalArgumentException saying what is accepted
     */
    public static ColorMode parse(String text) {
        return SettingValues.choice(text.replace("grey", "gray"), values());
    }
}
