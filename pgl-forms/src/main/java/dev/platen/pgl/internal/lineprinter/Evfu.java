package dev.platen.pgl.internal.lineprinter;

import static dev.platen.pgl.internal.form.PageFormat.ROUNDING;

/** The electronic vertical format unit: a channel for each line of a form, by which overlay text finds its place. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these, or changes their arrays.
public record Evfu(byte[] channels, double lineHeight) {
    public static final Evfu UNLOADED = new Evfu(new byte[0], 0);
    public static final int MAX_LINES = 192;
    public static final int VERTICAL_TAB_CHANNEL = 12;
    public static final double NOWHERE = -1;
    public static final int FIRST_CHANNEL = 0x10;
    public static final int START_LOAD = 0x1E;
    public static final int END_LOAD = 0x1F;

    /** The channel, from 1 to 14, that a code stands for. */
    public static int channel(int code) {
        return (code & 0xF) + 1;
    }

    public boolean isLoaded() {
        return channels.length > 0;
    }

    /** The codes that load these channels, or none. */
    public String load() {
        StringBuilder codes = new StringBuilder();
        for (byte channel : channels) {
            codes.append((char) (FIRST_CHANNEL + channel - 1));
        }
        return isLoaded() ? (char) START_LOAD + codes.toString() + (char) END_LOAD : "";
    }

    /** The length of the form, which replaces that of CREATE. */
    public double length() {
        return channels.length * lineHeight;
    }

    /** The top of the first line with a channel, or {@link #NOWHERE}. */
    public double first(int channel) {
        return below(channel, -lineHeight);
    }

    /** The top of the first line with a channel below a place, or {@link #NOWHERE}. */
    public double below(int channel, double y) {
        for (int line = 0; line < channels.length; line++) {
            if (channels[line] == channel && line * lineHeight > y + ROUNDING) {
                return line * lineHeight;
            }
        }
        return NOWHERE;
    }
}
