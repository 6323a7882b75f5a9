package dev.platen.raster.internal.format;

import dev.platen.OutputOptions;
import dev.platen.raster.internal.codec.G4Encoder;
import dev.platen.raster.internal.codec.RowDeflater;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.Surface;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** One TIFF file of all pages: CCITT Group 4 for those in black and white, and Deflate for the others. */
public final class TiffFormat implements OutputFormat {
    @Override
    public String name() {
        return "tiff";
    }

    @Override
    public List<String> extensions() {
        return List.of("tif", "tiff");
    }

    @Override
    public String mediaType() {
        return "image/tiff";
    }

    @Override
    public boolean isFilePerPage() {
        return false;
    }

    @Override
    public PageWriter open(Destination destination, OutputOptions options) {
        return open(destination, options, TiffFile.MAX_FILE_BYTES);
    }

    static PageWriter open(Destination destination, OutputOptions options, long maxFileBytes) {
        return new RasterWriter(options, Strips::new, new TiffFile(new SingleFile(destination), maxFileBytes));
    }

    /** Each band is a strip, compressed on its own. */
    private record Strips(PageLayout layout, OutputStream out) implements PageCodec.Encoder {
        @Override
        public void band(Surface band) throws IOException {
            if (band instanceof MonoSurface mono) {
                G4Encoder encoder = new G4Encoder(layout.width(), out);
                encoder.encode(mono);
                encoder.finish();
            } else {
                deflate(band);
            }
        }

        /** Compresses each sample's difference from its left neighbour (TIFF 6.0, section 14). */
        private void deflate(Surface band) throws IOException {
            RowDeflater deflater = new RowDeflater(layout.stride(), layout.format(), out);
            int channels = layout.format().stride(1);
            byte[] row = new byte[layout.stride()];
            byte[] differences = new byte[row.length];
            for (int y = band.band().top(); y < band.band().bottom(); y++) {
                if (y == band.band().top() || !band.isUntouched(y) || !band.isUntouched(y - 1)) {
                    band.copyRow(y, row, 0);
                    System.arraycopy(row, 0, differences, 0, channels);
                    for (int i = channels; i < row.length; i++) {
                        differences[i] = (byte) (row[i] - row[i - channels]);
                    }
                }
                deflater.write(differences);
            }
            deflater.finish();
        }

        @Override
        public void finish() {}
    }
}
