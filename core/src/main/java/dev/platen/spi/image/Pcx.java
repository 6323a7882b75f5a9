package dev.platen.spi.image;

import dev.platen.Limits;
import dev.platen.spi.CommandException;

/** A black-and-white PCX file, in which 0 is black. */
final class Pcx {

    private static final int SIGNATURE = 0x0A;
    private static final int MAX_VERSION = 5;
    private static final int HEADER_SIZE = 128;
    private static final int RUN_FLAG = 0xC0;

    // Where the header keeps its fields, in bytes from the start of the file.
    private static final int ENCODING = 2;
    private static final int BITS_PER_PIXEL = 3;
    private static final int LEFT = 4;
    private static final int TOP = 6;
    private static final int RIGHT = 8;
    private static final int BOTTOM = 10;
    private static final int PLANES = 65;
    private static final int BYTES_PER_ROW = 66;

    private final byte[] file;
    private int position = HEADER_SIZE;
    private int runLeft;
    private int runValue;

    Pcx(byte[] file) {
        this.file = file;
    }

    static boolean startsAt(byte[] bytes, int start) {
        return start + 1 < bytes.length && bytes[start] == SIGNATURE && (bytes[start + 1] & 0xFF) <= MAX_VERSION;
    }

    Bitmap decode(Limits limits) {
        if (file.length < HEADER_SIZE) {
            throw fault("ends inside its header");
        }
        int bitsPerPixel = file[BITS_PER_PIXEL];
        int planes = file[PLANES];
        int width = word(RIGHT) - word(LEFT) + 1;
        int height = word(BOTTOM) - word(TOP) + 1;
        int bytesPerRow = word(BYTES_PER_ROW);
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

    private int nextByte() {
        boolean compressed = file[ENCODING] != 0;
        while (runLeft == 0) {
            int b = read();
            boolean run = compressed && b >= RUN_FLAG;
            runLeft = run ? b - RUN_FLAG : 1;
            runValue = run ? read() : b;
        }
        runLeft--;
        return runValue;
    }

    private int read() {
        if (position == file.length) {
            throw fault("ends before its last row");
        }
        return file[position++] & 0xFF;
    }

    private int word(int offset) {
        return (file[offset] & 0xFF) | (file[offset + 1] & 0xFF) << 8;
    }

    private static CommandException fault(String what) {
        return new CommandException("the PCX file " + what);
    }
}
