package dev.platen.raster.internal.format;

import dev.platen.page.Raster;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.surface.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** One page as a PNG file (ISO/IEC 15948) that records its resolution. */
final class PngEncoder implements PageCodec.Encoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte GRAYSCALE = 0;
    private static final byte TRUECOLOR = 2;
    private static final byte PER_METRE = 1;
    private static final double INCHES_PER_METRE = 1 / 0.0254;

    private final OutputStream out;
    private final DeflaterOutputStream deflater;
    private final byte[] row;

    PngEncoder(PageLayout layout, OutputStream out) throws IOException {
        this.out = out;
        this.deflater = new DeflaterOutputStream(new java.io.BufferedOutputStream(new ImageData(), 1 << 15));
        this.row = new byte[1 + layout.stride()];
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
            band.copyRow(y, row, 1);
            if (band.format() == Raster.Format.BILEVEL) {
                for (int i = 1; i < row.length; i++) {
                    row[i] = (byte) ~row[i];
                }
            }
            deflater.write(row);
        }
    }

    @Override
    public void finish() throws IOException {
        deflater.close();
        chunk("IEND", SIGNATURE, 0, 0);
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
