package dev.platen.raster.internal.image;

import dev.platen.raster.internal.surface.Bits;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.Surface;
import java.util.Arrays;

/**
 * Reduces a bilevel image. A threshold alone would drop thin lines or turn halftones solid, and dithering alone would
 * fray text. So each pixel's share of ink is weighed against its four neighbours': edges go to the side that holds more
 * of them, thin lines are kept, and the rest is dithered, which keeps its tone.
 */
final class BilevelReducer {
    /** The share of a pixel that is all ink. A threshold is the top byte of a step of the sequence, so it is less. */
    private static final int FULL = 256;

    private static final int HALF = FULL / 2;

    /** The steps of the R2 sequence in 32 bits: even thresholds, with no period that could beat with a halftone. */
    private static final int STEP_X = 0xC13FA9A9;

    private static final int STEP_Y = 0x91E10DA6;

    private final TurnedImage.BitRows source;
    private final ImageAxis columns;
    private final ImageAxis rows;
    private final PixelBox visible;

    /** The share of a pixel that a line one sample thick is sure to fill. */
    private final int thinLine;

    /** For each sample of a row, its place in a row of shares. That row has a margin, and its last place takes the samples that are out of sight. */
    private final int[] places;

    private final int[] samplesInPlace;

    BilevelReducer(TurnedImage image, ImageAxis columns, ImageAxis rows, PixelBox visible) {
        this.source = image.new BitRows();
        this.columns = columns;
        this.rows = rows;
        this.visible = visible;
        this.thinLine = FULL / Math.max(maxSamples(columns), maxSamples(rows));
        this.samplesInPlace = new int[visible.width() + 3];
        this.places = new int[image.width()];
        Arrays.fill(places, samplesInPlace.length - 1);
        for (int x = Math.min(columns.end(), visible.right() + 1) - 1;
                x >= Math.max(columns.start(), visible.left() - 1);
                x--) {
            int place = x - visible.left() + 1;
            samplesInPlace[place] = columns.endSample(x) - columns.firstSample(x);
            Arrays.fill(places, columns.firstSample(x), columns.endSample(x), place);
        }
    }

    private static int maxSamples(ImageAxis axis) {
        return (axis.samples() - 1) / axis.pixels() + 1;
    }

    void paint(Surface target) {
        int[] above = new int[samplesInPlace.length];
        int[] here = new int[above.length];
        int[] below = new int[above.length];
        long[] bits = new long[Bits.words(visible.width())];
        measure(visible.top() - 1, above);
        boolean inked = measure(visible.top(), here);
        for (int y = visible.top(); y < visible.bottom(); y++) {
            boolean inkedBelow = measure(y + 1, below);
            Arrays.fill(bits, 0);
            if (inked) {
                decide(y, above, here, below, bits);
            }
            target.bits(y, visible.left(), bits, 0, visible.width());
            int[] free = above;
            above = here;
            here = below;
            below = free;
            inked = inkedBelow;
        }
    }

    /** Finds the share of ink in each pixel of a row, and returns whether there is any. */
    private boolean measure(int y, int[] shares) {
        Arrays.fill(shares, 0);
        if (y < rows.start() || y >= rows.end()) {
            return false;
        }
        int top = rows.firstSample(y);
        int bottom = rows.endSample(y);
        long any = 0;
        for (int sample = top; sample < bottom; sample++) {
            long[] row = source.row(sample);
            for (int i = 0; i < row.length; i++) {
                any |= row[i];
                for (long word = row[i]; word != 0; word &= word - 1) {
                    shares[places[(i << 6) + 63 - Long.numberOfTrailingZeros(word)]]++;
                }
            }
        }
        if (any != 0) {
            countsToShares(shares, bottom - top);
        }
        return any != 0;
    }

    private void countsToShares(int[] shares, int height) {
        for (int place = 0; place < shares.length - 1; place++) {
            if (shares[place] != 0) {
                shares[place] = (int) ((float) shares[place] * FULL / ((float) samplesInPlace[place] * height));
            }
        }
        if (!columns.reduces()) {
            // Only the first of the pixels that show one sample has counted it.
            for (int x = Math.max(columns.start() + 1, visible.left());
                    x <= visible.right() && x < columns.end();
                    x++) {
                shares[x - visible.left() + 1] = shares[places[columns.firstSample(x)]];
            }
        }
    }

    private void decide(int y, int[] above, int[] here, int[] below, long[] bits) {
        boolean onSerif = false;
        for (int i = 0; i < visible.width(); i++) {
            int share = here[i + 1];
            // A thin serif, which is kept, runs on under its stem.
            onSerif = share == HALF && below[i + 1] == 0 && (onSerif || above[i + 1] == 0);
            if (share != 0) {
                int threshold = ((visible.left() + i) * STEP_X + y * STEP_Y) >>> (Integer.SIZE - Byte.SIZE);
                if (share == FULL
                        || onSerif
                        || isInk(share, here[i], here[i + 2], above[i + 1], below[i + 1], threshold)) {
                    bits[i >> 6] |= Bits.at(i);
                }
            }
        }
    }

    private boolean isInk(int share, int left, int right, int up, int down, int threshold) {
        int lightest = Math.min(Math.min(left, right), Math.min(up, down));
        int darkest = Math.max(Math.max(left, right), Math.max(up, down));
        if (lightest > 0 && darkest < FULL) {
            return share > threshold;
        }
        if (share == HALF) {
            return takesTie(left, right, up, down);
        }
        if (share > HALF) {
            return lightest <= HALF || share > threshold;
        }
        boolean onRidge = (left == 0 && right <= share) || (up == 0 && down <= share);
        return (onRidge && share >= thinLine) || (darkest < HALF && share > threshold);
    }

    /** A thin line, black or white, always gets its pixel. Otherwise a leading edge gets the pixel and a trailing edge does not, so that strokes keep their width. */
    private static boolean takesTie(int left, int right, int up, int down) {
        if (left + right == 0 || up + down == 0) {
            return true;
        }
        return left + right < 2 * FULL && up + down < 2 * FULL && right + down >= left + up;
    }
}
