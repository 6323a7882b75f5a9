package dev.platen.pdf.internal.image;

import dev.platen.page.Raster;
import dev.platen.pdf.internal.file.Flate;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.raster.Rasterizer;

/**
 * Encodes a bilevel raster as a stencil mask (section 8.9.6.2). CCITT Group 4 suits text and line art, and Flate suits
 * dither, on which Group 4 can outgrow the pixels themselves. Both are tried on a sample.
 */
final class Stencil {
    // The sample is a strip of this many rows out of every period.
    private static final int STRIP = 8;
    private static final int PERIOD = 96;

    /** The entries that Group 4 adds to the dictionary, in bytes. */
    private static final int G4_ENTRIES = 40;

    private Stencil() {}

    static byte[] encode(Raster raster, boolean inverted, Syntax entries, Flate flate) {
        entries.add("/ImageMask true");
        if (suitsGroup4(raster, flate)) {
            entries.add("/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns ").integer(raster.width());
            entries.add(inverted ? ">>/Decode[1 0]" : ">>");
            return Rasterizer.encodeG4(raster);
        }
        entries.add(inverted ? "/Filter/FlateDecode" : "/Filter/FlateDecode/Decode[1 0]");
        byte[] rows = new byte[raster.stride() * raster.height()];
        raster.samples().get(rows);
        return flate.compress(rows);
    }

    private static boolean suitsGroup4(Raster raster, Flate flate) {
        int strip = Math.min(STRIP, raster.height());
        int strips = (raster.height() + PERIOD - 1) / PERIOD;
        int rows = strips * strip;
        byte[] sample = new byte[rows * raster.stride()];
        for (int i = 0; i < strips; i++) {
            int top = (int) ((raster.height() - strip) * (i + 0.5) / strips);
            raster.samples().get(top * raster.stride(), sample, i * strip * raster.stride(), strip * raster.stride());
        }
        byte[] group4 = Rasterizer.encodeG4(Raster.wrap(Raster.Format.BILEVEL, raster.width(), rows, sample));
        long saved = (long) (flate.compress(sample).length - group4.length) * raster.height() / rows;
        return saved > G4_ENTRIES;
    }
}
