package dev.platen.zpl.internal.syntax;

import java.util.Arrays;
import java.util.HexFormat;

/** Reads hexadecimal data in the guide's alternative compression scheme, of which plain digits are a part. */
final class HexRows {
    private static final int LOWER_CASE_STEP = 20;
    private static final int WHITE = 0;
    private static final int BLACK = 0xF;

    private final int rowDigits;
    private final long maxDigits;
    private byte[] bytes = new byte[0];
    private long digits;
    private boolean hasInkBeyond;

    HexRows(int bytesPerRow, int maxBytes) {
        this.rowDigits = 2 * bytesPerRow;
        this.maxDigits = 2L * maxBytes;
    }

    /** Characters that mean nothing here, such as blanks, are passed over. */
    byte[] decode(String data, Reporter reporter) {
        long repeat = 0;
        for (int i = 0; i < data.length() && !hasInkBeyond; i++) {
            char c = data.charAt(i);
            if (HexFormat.isHexDigit(c)) {
                append(HexFormat.fromHexDigit(c), Math.max(1, repeat));
                repeat = 0;
            } else if (c >= 'G' && c <= 'Y') {
                repeat += c - 'G' + 1;
            } else if (c >= 'g' && c <= 'z') {
                repeat += LOWER_CASE_STEP * (c - 'g' + 1L);
            } else if (c == ',' || c == '!') {
                append(c == ',' ? WHITE : BLACK, restOfRow());
                repeat = 0;
            } else if (c == ':') {
                repeatRowAbove();
                repeat = 0;
            }
        }
        if (hasInkBeyond) {
            reporter.report(
                    ZplCode.DOWNLOAD_DATA,
                    "the data goes on after the " + maxDigits / 2 + " bytes that the command states;"
                            + " the rest is ignored, as on a printer");
        }
        return Arrays.copyOf(bytes, (int) ((digits + 1) / 2));
    }

    private long restOfRow() {
        return rowDigits - digits % rowDigits;
    }

    private void append(int digit, long count) {
        hasInkBeyond |= digit != WHITE && digits + count > maxDigits;
        long end = reach(digits + count);
        for (long at = digits; digit != WHITE && at < end; at++) {
            bytes[(int) (at / 2)] |= (byte) (at % 2 == 0 ? digit << 4 : digit);
        }
        digits = end;
    }

    private void repeatRowAbove() {
        long end = reach(digits + restOfRow());
        if (digits >= rowDigits) {
            // Rows are whole bytes, so half a byte that is already there is kept and its other half is copied.
            for (long at = digits; at < end; at += 2 - at % 2) {
                int index = (int) (at / 2);
                bytes[index] |= (byte) (bytes[index - rowDigits / 2] & (at % 2 == 0 ? 0xFF : 0x0F));
            }
        }
        digits = end;
    }

    /** Makes room for this many digits, or for all that are allowed, and says how many that is. */
    private long reach(long wanted) {
        long end = Math.min(wanted, maxDigits);
        if (end > 2L * bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(end, maxDigits / 2));
        }
        return end;
    }
}
