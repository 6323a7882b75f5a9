package dev.platen;

import dev.platen.setting.SettingValues;

/** How the format {@code zpl} writes the picture of a label. */
public enum ZplEncoding {
    /** Hexadecimal digits with run lengths, which every Zebra printer reads. */
    HEX,
    /** Deflate in Base64, which is smaller. Old firmware and some emulations of ZPL do not read it. */
    Z64;

    /**
     * Reads {@code hex} or {@code z64}.
     *
     * @throws IllegalArgumentException saying what is accepted
     */
    public static ZplEncoding parse(String text) {
        return SettingValues.choice(text, values());
    }
}
