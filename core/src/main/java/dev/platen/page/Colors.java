package dev.platen.page;

/** Colours packed as 0xRRGGBB. */
public final class Colors {
    /** Full ink. */
    public static final int BLACK = 0x000000;
    /** The colour of paper. */
    public static final int WHITE = 0xFFFFFF;

    private Colors() {}

    /** Packs three channels, each from 0 to 255. */
    public static int rgb(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }

    /** The grey of a brightness from 0 to 255. */
    public static int gray(int level) {
        return rgb(level, level, level);
    }

    /** Brightness from 0 to 255, by the weights of ITU-R BT.601. */
    public static int luminance(int rgb) {
        return (77 * (rgb >> 16 & 0xFF) + 151 * (rgb >> 8 & 0xFF) + 28 * (rgb & 0xFF) + 128) >> 8;
    }

    /** Whether the three channels are equal, as they are in black and white too. */
    public static boolean isGray(int rgb) {
        return rgb == gray(rgb & 0xFF);
    }
}
