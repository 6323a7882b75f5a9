package dev.platen.pgl.internal.logo;

import dev.platen.Limits;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Reads the image file of a logo. Its signature decides the format, whatever the command called it. */
public final class ImageFiles {
    private ImageFiles() {}

    /** Decodes a file that is sent as it is or as hexadecimal digits. */
    public static Bitmap decode(byte[] sent, Limits limits) throws PglException {
        byte[] file = fromHex(sent);
        // PCX starts with a line feed itself, so stray line ends are passed over one at a time.
        for (int start = 0; start < file.length; start++) {
            if (Pcx.startsAt(file, start)) {
                return new Pcx(Arrays.copyOfRange(file, start, file.length)).decode(limits);
            } else if (file[start] != '\r' && file[start] != '\n') {
                return JdkImages.decode(Arrays.copyOfRange(file, start, file.length), limits);
            }
        }
        throw new PglException(PglCode.BAD_LOGO, "the image file is empty");
    }

    private static byte[] fromHex(byte[] sent) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        int high = -1;
        for (byte b : sent) {
            int digit = Character.digit(b, 16);
            if (digit < 0 && !Character.isWhitespace(b)) {
                return sent;
            } else if (digit >= 0 && high >= 0) {
                file.write(high << 4 | digit);
                high = -1;
            } else if (digit >= 0) {
                high = digit;
            }
        }
        return file.toByteArray();
    }
}
