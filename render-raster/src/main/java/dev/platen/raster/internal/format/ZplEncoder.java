package dev.platen.raster.internal.format;

import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.surface.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * One label: its size, one graphic field and its quantity. The field is hexadecimal in ZPL II's alternative compression
 * scheme, which needs no newer firmware as Z64 does.
 */
final class ZplEncoder implements PageCodec.Encoder {
    private static final String DIGITS = "0123456789ABCDEF";
    private static final char SAME_AS_ABOVE = ':';
    private static final char WHITE_TO_END = ',';
    private static final char BLACK_TO_END = '!';

    /** The letters G to Y repeat a digit 1 to 19 times, and g to z 20 to 400 times. They add up. */
    private static final int LOWER_CASE_STEP = 20;

    private static final int MAX_REPEAT = 400;
    private static final int CHUNK = 16_384;

    private final int copies;
    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();
    private byte[] row;
    private byte[] rowAbove;

    ZplEncoder(PageLayout layout, int copies, OutputStream out) {
        this.copies = copies;
        this.out = out;
        this.row = new byte[layout.stride()];
        this.rowAbove = new byte[row.length];
        long total = (long) row.length * layout.height();
        text.append("^XA\n^PW").append(layout.width());
        text.append("\n^LL").append(layout.height());
        text.append("\n^LH0,0\n^FO0,0^GFA,").append(total).append(',').append(total);
        text.append(',').append(row.length).append(',');
    }

    @Override
    public void band(Surface band) throws IOException {
        for (int y = band.band().top(); y < band.band().bottom(); y++) {
            band.copyRow(y, row, 0);
            if (y > 0 && Arrays.equals(row, rowAbove)) {
                text.append(SAME_AS_ABOVE);
            } else {
                appendRow();
            }
            byte[] free = rowAbove;
            rowAbove = row;
            row = free;
            if (text.length() >= CHUNK) {
                flush();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        text.append("^FS\n^PQ").append(Math.max(1, copies)).append("\n^XZ\n");
        flush();
    }

    private void appendRow() {
        // The rest of a row is filled from a whole byte on, where every reader agrees what that means.
        byte filler = row[row.length - 1] == -1 ? (byte) -1 : 0;
        int bytes = row.length;
        while (bytes > 0 && row[bytes - 1] == filler) {
            bytes--;
        }
        for (int start = 0, end; start < 2 * bytes; start = end) {
            end = start + 1;
            while (end < 2 * bytes && digit(end) == digit(start)) {
                end++;
            }
            appendRun(DIGITS.charAt(digit(start)), end - start);
        }
        if (bytes < row.length) {
            text.append(filler == 0 ? WHITE_TO_END : BLACK_TO_END);
        }
    }

    private int digit(int index) {
        return (row[index >> 1] >> ((~index & 1) << 2)) & 0xF;
    }

    private void appendRun(char digit, int length) {
        for (int left = length, part; left > 0; left -= part) {
            part = Math.min(left, MAX_REPEAT + LOWER_CASE_STEP - 1);
            if (part >= LOWER_CASE_STEP) {
                text.append((char) ('g' + part / LOWER_CASE_STEP - 1));
            }
            if (part > 1 && part % LOWER_CASE_STEP > 0) {
                text.append((char) ('G' + part % LOWER_CASE_STEP - 1));
            }
            text.append(digit);
        }
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        text.setLength(0);
    }
}
