package dev.platen.raster.internal.format;

import dev.platen.page.Raster;
import dev.platen.raster.internal.codec.RowDeflater;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** One page as a PNG file (ISO/IEC 15948) that records its resolution. */
final class PngEncoder implements PageCodec.Encoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte GRAYSCALE = 0;
    private static final byte TRUECOLOR = 2;
    private static final byte FILTER_UP = 2;
    private static final byte PER_METRE = 1;
    private static final double INCHES_PER_METRE = 1 / 0.0254;

    private final OutputStream out;
    private final RowDeflater deflater;

    /** A row as it is compressed: its filter type, then its bytes. */
    private final byte[] filtered;

    /** A row that equals the one above, filtered. */
    private final byte[] unchanged;

    private byte[] row;
    private byte[] rowAbove;

    PngEncoder(PageLayout layout, OutputStream out) throws IOException {
        this.out = out;
        this.filtered = new byte[1 + layout.stride()];
        this.unchanged = new byte[filtered.length];
        this.row = new byte[filtered.length];
        this.rowAbove = new byte[filtered.length];
        this.deflater = new RowDeflater(filtered.length, layout.format(), new ImageData());
        unchanged[0] = FILTER_UP;
        writeHeader(layout);
    }

    private void writeHeader(PageLayout layout) throws IOException {
        out.write(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(layout.width()).putInt(layout.height());
        header.put((byte) (layout.format() == Raster.Format.BILEVEL ? 1 : 8));
        header.put(layout.format() == Raster.Format.RGB ? TRUECOLOR : GRAYSCALE);
        chunk("IHDR", header.array(), 0, header.capacity());
        int density = (int) Math.round(layout.dpi() * INCHES_PER_METRE);
        ByteBuffer size = ByteBuffer.allocate(9).putInt(density).putInt(density).put(PER_METRE);
        chunk("pHYs", size.array(), 0, size.capacity());
    }

    @Override
    public void band(Surface band) throws IOException {
        for (int y = band.band().top(); y < band.band().bottom(); y++) {
            if (band instanceof MonoSurface mono) {
                bilevelRow(mono, y);
            } else {
                toneRow(band, y);
            }
        }
    }

    /** Filters work on whole bytes, and would only scramble packed pixels. */
    private void bilevelRow(MonoSurface band, int y) throws IOException {
        if (band.repeatsRowAbove(y)) {
            deflater.repeat();
        } else {
            band.copyInvertedRow(y, filtered, 1);
            deflater.write(filtered);
        }
    }

    private void toneRow(Surface band, int y) throws IOException {
        if (y > band.band().top() && band.isUntouched(y) && band.isUntouched(y - 1)) {
            deflater.write(unchanged);
            return;
        }
        byte[] above = row;
        byte[] here = rowAbove;
        band.copyRow(y, here, 1);
        for (int i = 1; i < filtered.length; i++) {
            filtered[i] = (byte) (here[i] - above[i]);
        }
        filtered[0] = FILTER_UP;
        deflater.write(filtered);
        row = here;
        rowAbove = above;
    }

    @Override
    public void finish() throws IOException {
        deflater.finish();
        chunk("IEND", filtered, 0, 0);
    }

    private void chunk(String name, byte[] data, int offset, int length) throws IOException {
        byte[] type = name.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(type);
        crc.update(data, offset, length);
        out.write(ByteBuffer.allocate(8).putInt(length).put(type).array());
        out.write(data, offset, length);
        out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
    }

    /** Makes a chunk of each write. */
    private final class ImageData extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            chunk("IDAT", bytes, offset, length);
        }
    }
}
