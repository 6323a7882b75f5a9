package dev.platen.raster.internal.format;

import dev.platen.ZplEncoding;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.surface.Surface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;

/** The picture of one label, as graphic fields from the top down. */
final class ZplEncoder implements PageCodec.Encoder {
    /** The guide's bound on each count of {@code ^GF}. A 4 x 6 in label at 203 dpi is already larger. */
    private static final int MAX_FIELD_BYTES = 99_999;

    private static final int CRC_POLYNOMIAL = 0x1021;

    private final ZplEncoding encoding;
    private final OutputStream out;
    private final int stride;
    private final byte[] rows;
    private int length;
    private int top;

    ZplEncoder(PageLayout layout, ZplEncoding encoding, OutputStream out) {
        this.encoding = encoding;
        this.out = out;
        this.stride = layout.stride();
        this.rows = new byte[stride * Math.max(1, Math.min(layout.height(), MAX_FIELD_BYTES / stride))];
    }

    @Override
    public void band(Surface band) throws IOException {
        for (int y = band.band().top(); y < band.band().bottom(); y++) {
            band.copyRow(y, rows, length);
            length += stride;
            if (length == rows.length) {
                writeField();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        if (length > 0) {
            writeField();
        }
    }

    private void writeField() throws IOException {
        String data = encoding == ZplEncoding.Z64 ? z64() : ZplHex.encode(rows, length, stride);
        String field = "^FO0," + top + "^GFA," + length + "," + length + "," + stride + "," + data + "^FS\n";
        out.write(field.getBytes(StandardCharsets.US_ASCII));
        top += length / stride;
        length = 0;
    }

    /** A zlib stream in Base64, and then the CRC-16 of that text. */
    private String z64() throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream zlib = new DeflaterOutputStream(deflated)) {
            zlib.write(rows, 0, length);
        }
        String text = Base64.getEncoder().encodeToString(deflated.toByteArray());
        int crc = 0;
        for (int i = 0; i < text.length(); i++) {
            crc ^= text.charAt(i) << Byte.SIZE;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : CRC_POLYNOMIAL);
            }
        }
        return ":Z64:" + text + ":" + HexFormat.of().withUpperCase().toHexDigits((short) crc);
    }
}
