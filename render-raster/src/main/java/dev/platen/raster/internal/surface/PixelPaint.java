package dev.platen.raster.internal.surface;

import dev.platen.page.Colors;
import dev.platen.page.Paint;

/**
 * A paint on the pixel grid: the print model of PCL 5 (PCL 5 Color Technical Reference, "The PCL Print Model"). The
 * page stays as it is under the white of a transparent source, and where a source that is not white meets the white of
 * a transparent texture. Everywhere else the logical operation decides.
 */
public final class PixelPaint {
    public static final PixelPaint BLACK =
            new PixelPaint(new PixelPattern.Plain(Colors.BLACK), Paint.NORMAL, false, true);

    /**
     * Source and page, as when one ink is printed over another. It is the logical operation 136 with a ninth bit, which
     * has tones multiplied in place of their bits combined.
     */
    public static final int MULTIPLY = 0x100 | 136;

    private static final int FULL = 256;

    final PixelPattern pattern;
    private final int operation;
    final boolean opaqueSource;
    private final boolean opaqueTexture;
    private final int coverage;

    /** Whether a black source simply takes one colour. */
    final boolean solid;

    /** Whether a black source simply turns a black-and-white surface black. */
    final boolean black;

    public PixelPaint(PixelPattern pattern, int operation, boolean opaqueSource, boolean opaqueTexture) {
        this.pattern = pattern;
        this.operation = operation;
        this.opaqueSource = opaqueSource;
        this.opaqueTexture = opaqueTexture;
        this.coverage = pattern instanceof PixelPattern.Tint tint ? (int) Math.round(tint.coverage() * FULL) : FULL;
        this.solid = operation == Paint.NORMAL
                && pattern instanceof PixelPattern.Plain plain
                && (opaqueTexture || plain.rgb() != Colors.WHITE);
        this.black = solid && pattern.rgb(0, 0) != Colors.WHITE;
    }

    /** This paint for a source that has no white of its own, such as the mask of an outline. */
    public PixelPaint withTransparentSource() {
        return opaqueSource ? new PixelPaint(pattern, operation, false, opaqueTexture) : this;
    }

    /** Whether painting a pixel twice gives the same as painting it once. */
    public boolean isRepeatable() {
        return operation == Paint.NORMAL && (opaqueTexture || coverage == FULL);
    }

    /**
     * Combines 64 black-and-white pixels, in which 1 is black.
     *
     * @param marked the pixels of the source that are not white, although the halftone may have left them so
     */
    long combine(long texture, long source, long marked, long page) {
        long kept = (opaqueSource ? 0 : ~marked) | (opaqueTexture ? 0 : marked & ~texture);
        return (page & kept) | (~operate(~texture, ~source, ~page) & ~kept);
    }

    /** Combines one pixel in colour. A tint gives the average of what its dots and the gaps between them would. */
    int blend(int texture, int source, int page) {
        int inked = combineColors(texture, source, page);
        if (coverage == FULL) {
            return inked;
        }
        int bare = combineColors(Colors.WHITE, source, page);
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = (inked >> shift & 0xFF) * coverage + (bare >> shift & 0xFF) * (FULL - coverage);
            mixed |= ((sum + FULL / 2) / FULL) << shift;
        }
        return mixed;
    }

    private int combineColors(int texture, int source, int page) {
        boolean kept = source == Colors.WHITE ? !opaqueSource : texture == Colors.WHITE && !opaqueTexture;
        if (kept) {
            return page;
        }
        return operation == MULTIPLY ? multiply(source, page) : (int) operate(texture, source, page) & Colors.WHITE;
    }

    private static int multiply(int source, int page) {
        int product = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            product |= ((source >> shift & 0xFF) * (page >> shift & 0xFF) / 0xFF) << shift;
        }
        return product;
    }

    /** The operation is a truth table, indexed by the bits of texture, source and page in that order. */
    private long operate(long texture, long source, long page) {
        if (operation == Paint.NORMAL) {
            return texture | source;
        }
        long high = choose(source, entry(6, page), entry(4, page));
        long low = choose(source, entry(2, page), entry(0, page));
        return choose(texture, high, low);
    }

    private long entry(int index, long page) {
        return choose(page, -(operation >> (index + 1) & 1), -(operation >> index & 1));
    }

    private static long choose(long selector, long ifSet, long ifClear) {
        return (selector & ifSet) | (~selector & ifClear);
    }
}
