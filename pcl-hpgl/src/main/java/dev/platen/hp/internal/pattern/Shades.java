package dev.platen.hp.internal.pattern;

import dev.platen.page.Colors;
import dev.platen.page.Texture;

/** The eight levels of shading that a LaserJet has (PCL 5 Technical Reference, chapter 13). */
public final class Shades {
    private static final int[] MAX_PERCENT = {2, 10, 20, 35, 55, 80, 99};
    /** The dots in 64 that each level inks: fewer than its percentage, since toner spreads. */
    private static final int[] INKED_DOTS = {1, 2, 8, 16, 28, 42, 54};

    private Shades() {}

    /** The level that stands for a percentage: white at 0, and the solid colour from 100. */
    public static Texture of(int percent, int rgb) {
        if (percent <= 0) {
            return new Texture.Solid(Colors.WHITE);
        }
        for (int level = 0; level < MAX_PERCENT.length; level++) {
            if (percent <= MAX_PERCENT[level]) {
                return new Texture.Shade(rgb, INKED_DOTS[level] / 64.0);
            }
        }
        return new Texture.Solid(rgb);
    }
}
