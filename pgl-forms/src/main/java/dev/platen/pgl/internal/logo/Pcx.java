package dev.platen.pgl.internal.logo;

import dev.platen.Limits;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;

/** A black-and-white PCX file, in which 0 is black. */
final class Pcx {
    private static final int BAD_PCX = 59;
    private static final int SIGNATURE = 0x0A;
    private static final int NEWEST_VERSION = 5;
    private static final int HEADER_SIZE = 128;
    private static final int RUN_FLAG = 0xC0;

    private final byte[] file;
    private int position = HEADER_SIZE;
    private int runLeft;
    private int runValue;

    Pcx(byte[] file) {
        this.file = file;
    }

    static boolean startsAt(byte[] bytes, int start) {
        return start + 1 < bytes.length && bytes[start] == SIGNATURE && (bytes[start + 1] & 0xFF) <= NEWEST_VERSION;
    }

    Bitmap decode(Limits limits) throws PglException {
        if (file.length < HEADER_SIZE) {
            throw fault("ends inside its header");
        }
        int bitsPerPixel = file[3];
        int planes = file[65];
        int width = word(8) - word(4) + 1;
        int height = word(10) - word(6) + 1;
        int bytesPerRow = word(66);
        if (bitsPerPixel != 1 || planes != 1) {
            throw fault("is not black and white");
        } else if (width < 1 || height < 1 || 8 * bytesPerRow < width) {
            throw fault("states an impossible size");
        }
        Bitmap bitmap = new Bitmap(width, height, limits);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < 8 * bytesPerRow; x += 8) {
                ink(bitmap, x, y, ~nextByte() & 0xFF);
            }
        }
        return bitmap;
    }

    private static void ink(Bitmap bitmap, int left, int y, int dots) {
        int count = Math.min(8, bitmap.width() - left);
        if (dots == 0xFF) {
            bitmap.ink(y, left, left + count);
            return;
        }
        for (int i = 0; dots != 0 && i < count; i++) {
            if ((dots & (0x80 >> i)) != 0) {
                bitmap.ink(y, left + i, left + i + 1);
            }
        }
    }

    private int nextByte() throws PglException {
        boolean compressed = file[2] != 0;
        while (runLeft == 0) {
            int b = read();
            boolean run = compressed && b >= RUN_FLAG;
            runLeft = run ? b - RUN_FLAG : 1;
            runValue = run ? read() : b;
        }
        runLeft--;
        return runValue;
    }

    private int read() throws PglException {
        if (position == file.length) {
            throw fault("ends before its last row");
        }
        return file[position++] & 0xFF;
    }

    private int word(int offset) {
        return (file[offset] & 0xFF) | (file[offset + 1] & 0xFF) << 8;
    }

    private static PglException fault(String what) {
        return new PglException(PglCode.BAD_LOGO, BAD_PCX, "the PCX file " + what);
    }
}
