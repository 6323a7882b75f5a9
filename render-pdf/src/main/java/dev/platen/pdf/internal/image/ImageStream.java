package dev.platen.pdf.internal.image;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.pdf.internal.file.Flate;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import org.jspecify.annotations.Nullable;

/** Encodes a raster without loss: as a stencil mask, with a palette if it has few colours, or else pixel by pixel. */
final class ImageStream implements StreamSource {
    private static final int PNG_UP = 2;

    private final Raster raster;
    private final ImageOptions imageOptions;
    private final boolean gray;

    ImageStream(Raster raster, ImageOptions imageOptions) {
        this.raster = raster;
        this.imageOptions = imageOptions;
        this.gray = imageOptions.gray() || raster.format() == Raster.Format.GRAY;
    }

    @Override
    public long heapBytes() {
        return raster.heapBytes();
    }

    @Override
    public byte[] encode(Syntax entries, Flate flate) {
        entries.add("/Subtype/Image/Width ")
                .integer(raster.width())
                .add("/Height ")
                .integer(raster.height());
        if (raster.format() == Raster.Format.BILEVEL) {
            return Stencil.encode(raster, imageOptions.inverted(), entries, flate);
        }
        Palette palette = palette();
        entries.add("/Filter/FlateDecode/ColorSpace");
        return flate.compress(palette == null ? direct(entries) : indexed(palette, entries));
    }

    private int color(int x, int y) {
        int rgb = raster.rgb(x, y);
        return gray ? Colors.gray(Colors.luminance(rgb)) : rgb;
    }

    private @Nullable Palette palette() {
        Palette palette = new Palette();
        if (imageOptions.whiteClear()) {
            palette.indexOf(Colors.WHITE);
        }
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < raster.width(); x++) {
                if (palette.indexOf(color(x, y)) < 0) {
                    return null;
                }
            }
        }
        return palette;
    }

    private byte[] indexed(Palette palette, Syntax entries) {
        int bits = palette.bitsPerIndex();
        palette.addTo(entries, gray, imageOptions.inverted());
        entries.add("/BitsPerComponent ").integer(bits).add(imageOptions.whiteClear() ? "/Mask[0 0]" : "");
        int stride = (raster.width() * bits + 7) / 8;
        byte[] rows = new byte[stride * raster.height()];
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0, bit = 0; x < raster.width(); x++, bit += bits) {
                rows[y * stride + bit / 8] |= (byte) (palette.indexOf(color(x, y)) << (8 - bits - bit % 8));
            }
        }
        return rows;
    }

    /** Only a colour raster gets here, since greys always fit a palette. Rows are stored as differences. */
    private byte[] direct(Syntax entries) {
        entries.add("/DeviceRGB/BitsPerComponent 8/DecodeParms<</Predictor 12/Colors 3/Columns ");
        entries.integer(raster.width()).add(">>");
        entries.add(imageOptions.inverted() ? "/Decode[1 0 1 0 1 0]" : "");
        entries.add(imageOptions.whiteClear() ? "/Mask[255 255 255 255 255 255]" : "");
        int stride = raster.stride();
        byte[] rows = new byte[(stride + 1) * raster.height()];
        byte[] above = new byte[stride];
        for (int y = 0, at = 0; y < raster.height(); y++) {
            rows[at++] = PNG_UP;
            raster.copyRow(y, rows, at);
            for (int i = 0; i < stride; i++, at++) {
                byte sample = rows[at];
                rows[at] = (byte) (sample - above[i]);
                above[i] = sample;
            }
        }
        return rows;
    }
}
