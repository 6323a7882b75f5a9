package dev.platen.page;

/** Colours packed as 0xRRGGBB. */
public final class Colors {
    public static final int BLACK = 0x000000;
    public static final int WHITE = 0xFFFFFF;

    private Colors() {}

    public static int rgb(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }

    /** Brightness from 0 to 255, by the weights of ITU-R BT.601. */
    public static int luminance(int rgb) {
        return (77 * (rgb >> 16 & 0xFF) + 151 * (rgb >> 8 & 0xFF) + 28 * (rgb & 0xFF) + 128) >> 8;
    }

    public static boolean isGray(int rgb) {
        return rgb == (rgb & 0xFF) * 0x010101;
    }
}
