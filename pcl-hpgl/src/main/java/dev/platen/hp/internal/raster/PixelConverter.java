package dev.platen.hp.internal.raster;

import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.color.PixelEncoding;
import dev.platen.page.Colors;
import dev.platen.page.Raster;

/** Turns the planes of a row into pixels of the smallest format that holds the palette's colours. */
final class PixelConverter {
    private final Palette palette;
    /** The colour of each pixel value; empty when pixels are three bytes. */
    private final int[] colors;

    final Raster.Format format;

    PixelConverter(Palette palette) {
        this.palette = palette;
        boolean direct = palette.encoding() == PixelEncoding.DIRECT_BY_PIXEL;
        this.colors = new int[direct ? 0 : 1 << (palette.planes() * palette.bitsPerPixel())];
        boolean gray = !direct;
        for (int i = 0; i < colors.length; i++) {
            colors[i] = palette.pixelColor(i);
            gray &= Colors.isGray(colors[i]);
        }
        if (gray && colors.length == 2 && Math.abs(colors[0] - colors[1]) == Colors.WHITE) {
            format = Raster.Format.BILEVEL;
        } else {
            format = gray ? Raster.Format.GRAY : Raster.Format.RGB;
        }
    }

    void convert(SeedRow[] planes, int width, byte[] target, int offset) {
        byte[] first = planes[0].bytes;
        if (format == Raster.Format.BILEVEL && colors[0] == Colors.BLACK) {
            for (int i = 0; i < format.stride(width); i++) {
                target[offset + i] = (byte) ~first[i];
            }
        } else if (format == Raster.Format.BILEVEL || palette.isPlainRgb()) {
            System.arraycopy(first, 0, target, offset, format.stride(width));
        } else if (format == Raster.Format.GRAY) {
            for (int x = 0; x < width; x++) {
                target[offset + x] = (byte) color(planes, x);
            }
        } else {
            for (int x = 0, at = offset; x < width; x++) {
                int rgb = color(planes, x);
                target[at++] = (byte) (rgb >> 16);
                target[at++] = (byte) (rgb >> 8);
                target[at++] = (byte) rgb;
            }
        }
    }

    private int color(SeedRow[] planes, int x) {
        if (colors.length == 0) {
            byte[] row = planes[0].bytes;
            return palette.pixelColor(Colors.rgb(row[3 * x] & 0xFF, row[3 * x + 1] & 0xFF, row[3 * x + 2] & 0xFF));
        }
        int bits = palette.bitsPerPixel();
        int start = x * bits;
        int shift = Byte.SIZE - bits - (start & 7);
        int pixel = 0;
        for (int plane = 0; plane < planes.length; plane++) {
            pixel |= (planes[plane].bytes[start >> 3] >> shift & ((1 << bits) - 1)) << plane;
        }
        return colors[pixel];
    }
}
