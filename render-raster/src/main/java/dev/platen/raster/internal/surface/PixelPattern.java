package dev.platen.raster.internal.surface;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Transform;

/** A texture laid over the pixels of a page. */
public sealed interface PixelPattern {
    /** The colour of a pixel, on a surface that has tones. */
    int rgb(int x, int y);

    /** Which of the 64 pixels from {@code x}, a multiple of 64, are black on a black-and-white surface. */
    long word(int x, int y);

    /** One colour. */
    record Plain(int rgb) implements PixelPattern {
        @Override
        public int rgb(int x, int y) {
            return rgb;
        }

        @Override
        public long word(int x, int y) {
            return rgb == Colors.WHITE ? 0 : -1L;
        }
    }

    /** One colour on a share of the paper. */
    final class Tint implements PixelPattern {
        private final int rgb;
        private final double coverage;
        private final long[] screen;

        public Tint(int rgb, double coverage) {
            this.rgb = rgb;
            this.coverage = coverage > 0 ? Math.min(1, coverage) : 0;
            this.screen = Halftone.tint(this.coverage * (255 - Colors.luminance(rgb)) / 255);
        }

        double coverage() {
            return coverage;
        }

        @Override
        public int rgb(int x, int y) {
            return rgb;
        }

        @Override
        public long word(int x, int y) {
            return screen[y & (screen.length - 1)];
        }
    }

    /** A bilevel cell that is already at the page's resolution. */
    final class Tiled implements PixelPattern {
        /** Each row of the cell, continued for two words so that one fetch never has to wrap. */
        private final long[] rows;

        private final PixelBox cell;
        private final int stride;
        private final int rgb;

        private Tiled(long[] rows, PixelBox cell, int rgb) {
            this.rows = rows;
            this.cell = cell;
            this.stride = rows.length / cell.height();
            this.rgb = rgb;
        }

        /** A black cell at the page's origin. */
        public static Tiled of(Bitmap cell) {
            int stride = cell.stride + 2;
            long[] rows = new long[stride * cell.height];
            for (int y = 0; y < cell.height; y++) {
                System.arraycopy(cell.words, y * cell.stride, rows, y * stride, cell.stride);
                for (int x = cell.width; x < cell.width + Long.SIZE; x++) {
                    rows[y * stride + (x >> 6)] |= cell.isInk(x % cell.width, y) ? Bits.at(x) : 0;
                }
            }
            return new Tiled(rows, new PixelBox(0, 0, cell.width, cell.height), Colors.BLACK);
        }

        /** The same cell with its top left corner elsewhere, and in another colour. */
        public Tiled at(int x, int y, int color) {
            return new Tiled(rows, new PixelBox(x, y, x + cell.width(), y + cell.height()), color);
        }

        public long bytes() {
            return (long) Long.BYTES * rows.length;
        }

        @Override
        public int rgb(int x, int y) {
            return word(x, y) < 0 ? rgb : Colors.WHITE;
        }

        @Override
        public long word(int x, int y) {
            int row = Math.floorMod(y - cell.top(), cell.height()) * stride;
            return rgb == Colors.WHITE ? 0 : Bits.fetch(rows, row, Math.floorMod(x - cell.left(), cell.width()));
        }
    }

    /**
     * A cell of any format and size, looked up pixel by pixel.
     *
     * @param toCell from the page's pixels to the cell's
     * @param color the colour of a bilevel cell's ink
     */
    record Sampled(Raster cell, Transform toCell, int color) implements PixelPattern {
        @Override
        public int rgb(int x, int y) {
            int sample = cell.rgb(
                    Math.floorMod(PixelBox.snap(toCell.x(x + 0.5, y + 0.5) - 0.5), cell.width()),
                    Math.floorMod(PixelBox.snap(toCell.y(x + 0.5, y + 0.5) - 0.5), cell.height()));
            return sample == Colors.BLACK && cell.format() == Raster.Format.BILEVEL ? color : sample;
        }

        @Override
        public long word(int x, int y) {
            long word = 0;
            for (int i = 0; i < Long.SIZE; i++) {
                word |= Halftone.isInk(rgb(x + i, y), x + i, y) ? Bits.at(i) : 0;
            }
            return word;
        }
    }
}
