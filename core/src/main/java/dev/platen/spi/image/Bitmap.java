package dev.platen.spi.image;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import java.util.Arrays;

/** A black-and-white picture while it is being made. Rows take memory only once they have ink. */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int stride;
    private final Limits limits;
    private byte[] bits = new byte[0];

    /** A blank bitmap, if the limits allow one of this size. */
    public Bitmap(int width, int height, Limits limits) {
        this.width = width;
        this.height = height;
        this.stride = Raster.Format.BILEVEL.stride(width);
        this.limits = limits;
        limits.check(Limit.IMAGE_SIDE, Math.max(width, height));
        limits.check(Limit.IMAGE_MEMORY, (long) stride * height);
        limits.check(Limit.LOGO_MEMORY, (long) stride * height);
    }

    /** The number of dots in a row. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** Inks the dots of a row from one column up to, but not including, another. */
    public void ink(int y, int from, int to) {
        int row = reach(y);
        for (int x = from; x < to; ) {
            int whole = (x & 7) == 0 ? (to - x) >> 3 : 0;
            if (whole > 0) {
                Arrays.fill(bits, row + (x >> 3), row + (x >> 3) + whole, (byte) -1);
                x += 8 * whole;
            } else {
                bits[row + (x >> 3)] |= (byte) (0x80 >> (x & 7));
                x++;
            }
        }
    }

    /** The bitmap without its white border. */
    public Bitmap trimmed() {
        int left = width;
        int top = height;
        int right = 0;
        int bottom = 0;
        for (int dot = nextInk(0); dot >= 0; dot = nextInk(dot + 1)) {
            left = Math.min(left, x(dot));
            top = Math.min(top, y(dot));
            right = Math.max(right, x(dot) + 1);
            bottom = y(dot) + 1;
        }
        Bitmap result = new Bitmap(Math.max(0, right - left), Math.max(0, bottom - top), limits);
        for (int dot = nextInk(0); dot >= 0; dot = nextInk(dot + 1)) {
            result.ink(y(dot) - top, x(dot) - left, x(dot) - left + 1);
        }
        return result;
    }

    /** The bitmap after a rotation. */
    public Bitmap turned(Rotation turn) {
        if (turn == Rotation.NONE) {
            return this;
        }
        Bitmap result = turn.swapsAxes() ? new Bitmap(height, width, limits) : new Bitmap(width, height, limits);
        var map = turn.ofBox(width - 1, height - 1);
        for (int dot = nextInk(0); dot >= 0; dot = nextInk(dot + 1)) {
            int x = (int) map.x(x(dot), y(dot));
            result.ink((int) map.y(x(dot), y(dot)), x, x + 1);
        }
        return result;
    }

    /** A copy of all rows. */
    public Raster raster() {
        return topRows(height);
    }

    /** A copy of the rows down to the last that has ink. It prints the same as all rows and can take less memory. */
    public Raster inkedRows() {
        int end = bits.length;
        while (end > 0 && bits[end - 1] == 0) {
            end--;
        }
        return topRows(end == 0 ? 0 : (end - 1) / stride + 1);
    }

    private Raster topRows(int rows) {
        return Raster.wrap(Raster.Format.BILEVEL, width, rows, Arrays.copyOf(bits, rows * stride));
    }

    /** Makes room for a row, and gives the index of its first byte. */
    private int reach(int y) {
        if ((y + 1) * stride > bits.length) {
            bits = Arrays.copyOf(bits, Math.min(height, 2 * y + 1) * stride);
        }
        return y * stride;
    }

    /** The first inked dot from this one on, counted in bits along the rows, or -1. */
    private int nextInk(int from) {
        for (int i = from >> 3; i < bits.length; i++) {
            int ink = bits[i] & (i == from >> 3 ? 0xFF >> (from & 7) : 0xFF);
            if (ink != 0) {
                return 8 * i + Integer.numberOfLeadingZeros(ink) - (Integer.SIZE - Byte.SIZE);
            }
        }
        return -1;
    }

    private int x(int dot) {
        return dot % (8 * stride);
    }

    private int y(int dot) {
        return dot / (8 * stride);
    }
}
