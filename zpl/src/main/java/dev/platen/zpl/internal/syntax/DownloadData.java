package dev.platen.zpl.internal.syntax;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.spi.CommandException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Decodes the data of a download: hexadecimal with or without compression, B64 or Z64. */
public final class DownloadData {
    private static final String PLAIN = ":B64:";
    private static final String DEFLATED = ":Z64:";
    private static final int CRC_POLYNOMIAL = 0x1021;
    private static final int CRC_DIGITS = 4;
    private static final byte GZIP_FIRST_BYTE = 0x1F;

    private DownloadData() {}

    /** Whether data is B64 or Z64, which may stand wherever hexadecimal or binary data may. */
    public static boolean isBase64(String data) {
        String start = data.stripLeading();
        return start.startsWith(PLAIN) || start.startsWith(DEFLATED);
    }

    /**
     * The bytes of a file, whose data says itself where it ends.
     *
     * @throws CommandException if the data is damaged
     */
    public static byte[] decodeFile(String data, Limits limits, Reporter reporter) {
        int maxBytes = (int) Math.min(Integer.MAX_VALUE / 2, limits.get(Limit.IMAGE_MEMORY));
        byte[] file = decode(data, 1, maxBytes + 1, reporter);
        limits.check(Limit.IMAGE_MEMORY, file.length);
        return file;
    }

    /**
     * The bytes of some rows, as far as the data goes but no more than {@code maxBytes}.
     *
     * @throws CommandException if the data is damaged
     */
    public static byte[] decode(String data, int bytesPerRow, int maxBytes, Reporter reporter) {
        return isBase64(data)
                ? fromBase64(data.strip(), maxBytes, reporter)
                : new HexRows(bytesPerRow, maxBytes).decode(data, reporter);
    }

    private static byte[] fromBase64(String data, int maxBytes, Reporter reporter) {
        int colon = data.indexOf(':', PLAIN.length());
        String text = data.substring(PLAIN.length(), colon < 0 ? data.length() : colon)
                .replace(" ", "");
        String check = colon < 0 ? "" : data.substring(colon + 1, Math.min(data.length(), colon + 1 + CRC_DIGITS));
        byte[] bytes;
        try {
            byte[] packed = Base64.getMimeDecoder().decode(text);
            bytes = data.startsWith(DEFLATED)
                    ? inflate(packed, maxBytes)
                    : Arrays.copyOf(packed, Math.min(packed.length, maxBytes));
        } catch (IOException | IllegalArgumentException e) {
            throw new CommandException("its " + data.substring(1, PLAIN.length() - 1) + " data is damaged");
        }
        if (!check.equalsIgnoreCase(HexFormat.of().toHexDigits(crc(text)))) {
            reporter.report(
                    ZplCode.DOWNLOAD_DATA,
                    "the check value after the Base64 data is wrong or missing; a printer may refuse the data, and"
                            + " Platen uses it");
        }
        return bytes;
    }

    private static byte[] inflate(byte[] packed, int maxBytes) throws IOException {
        InputStream source = new ByteArrayInputStream(packed);
        boolean isGzip = packed.length > 0 && packed[0] == GZIP_FIRST_BYTE;
        try (InputStream in = isGzip ? new GZIPInputStream(source) : new InflaterInputStream(source)) {
            return in.readNBytes(maxBytes);
        }
    }

    private static short crc(String text) {
        int crc = 0;
        for (int i = 0; i < text.length(); i++) {
            crc ^= text.charAt(i) << Byte.SIZE;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ CRC_POLYNOMIAL;
            }
        }
        return (short) crc;
    }
}
