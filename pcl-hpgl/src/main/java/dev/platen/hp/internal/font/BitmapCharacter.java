package dev.platen.hp.internal.font;

import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.font.MalformedFontException;
import dev.platen.page.Box;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A character in the LaserJet raster format, of class 1 (plain) or 2 (compressed). */
final class BitmapCharacter {
    private static final int FORMAT = 4;
    private static final int PLAIN = 1;
    private static final int COMPRESSED = 2;
    private static final int HEADER_SIZE = 16;
    private static final int MAX_SIDE = 16_384;

    private final ByteBuffer data;
    private final FontHeader header;
    private final int width;
    private final int height;
    private final int stride;
    private boolean cutShort;

    /** Takes the joined blocks of a character whose first block has passed {@link #check}. */
    BitmapCharacter(ByteBuffer data, FontHeader header) {
        this.data = data;
        this.header = header;
        width = data.getChar(10);
        height = data.getChar(12);
        stride = Raster.Format.BILEVEL.stride(width);
    }

    static void check(ByteBuffer block) throws MalformedFontException {
        if (block.limit() < HEADER_SIZE) {
            throw new MalformedFontException("its descriptor is cut short");
        }
        if (block.get(0) != FORMAT || (block.get(3) != PLAIN && block.get(3) != COMPRESSED)) {
            throw new MalformedFontException(
                    "format " + block.get(0) + ", class " + block.get(3) + " is not that of a bitmap");
        }
        if (block.getChar(10) > MAX_SIDE || block.getChar(12) > MAX_SIDE) {
            throw new MalformedFontException("it has more than " + MAX_SIDE + " dots on a side");
        }
    }

    /** The most bytes that the glyph will take. */
    long decodedSize() {
        long whole = (long) stride * height;
        return data.get(3) == PLAIN ? Math.min(whole, data.limit() + (long) stride) : whole;
    }

    boolean wasCutShort() {
        return cutShort;
    }

    LazyFace.Design decode() {
        double em = header.bitmapSize();
        double advance = data.getShort(14) / 4.0 * header.dotWidth() / em;
        if (width == 0 || height == 0) {
            return new LazyFace.Design(advance, GlyphShape.BLANK);
        }
        data.position(Math.min(data.limit(), Math.max(HEADER_SIZE, 2 + (data.get(2) & 0xFF))));
        byte[] samples = data.get(3) == PLAIN ? plainRows() : expandedRows();
        int rows = samples.length / stride;
        if (rows == 0) {
            return new LazyFace.Design(advance, GlyphShape.BLANK);
        }
        Raster raster = Raster.wrap(Raster.Format.BILEVEL, width, rows, samples);
        Box dots = Box.sized(data.getShort(6), -data.getShort(8), width, rows);
        // The offsets and rows of a landscape or reverse font are as they lie on a portrait sheet.
        for (int turn = 0; turn < header.orientation(); turn++) {
            raster = turnedClockwise(raster);
            dots = new Box(-dots.bottom(), dots.left(), -dots.top(), dots.right());
        }
        Box ems = Transform.scaling(header.dotWidth() / em, header.dotHeight() / em)
                .bounds(dots);
        return new LazyFace.Design(advance, new GlyphShape.Bitmap(raster, ems));
    }

    private byte[] plainRows() {
        int present = Math.min(data.remaining(), stride * height);
        cutShort = present < stride * height;
        byte[] samples = new byte[(present + stride - 1) / stride * stride];
        data.get(samples, 0, present);
        return samples;
    }

    /** Each row is a count of repeats, then the lengths of white and black runs in turn. */
    private byte[] expandedRows() {
        byte[] samples = new byte[0];
        int rows = 0;
        while (rows < height && data.hasRemaining()) {
            int end = Math.min(height, rows + 1 + (data.get() & 0xFF));
            if (end * stride > samples.length) {
                samples = Arrays.copyOf(samples, Math.min(height, 2 * end) * stride);
            }
            expandRow(samples, rows * stride);
            for (int repeat = rows + 1; repeat < end; repeat++) {
                System.arraycopy(samples, rows * stride, samples, repeat * stride, stride);
            }
            rows = end;
        }
        cutShort |= rows < height;
        return rows * stride == samples.length ? samples : Arrays.copyOf(samples, rows * stride);
    }

    private void expandRow(byte[] samples, int row) {
        int x = 0;
        for (boolean black = false; x < width && data.hasRemaining(); black = !black) {
            int end = Math.min(width, x + (data.get() & 0xFF));
            for (int dot = x; black && dot < end; dot++) {
                samples[row + (dot >> 3)] |= (byte) (0x80 >> (dot & 7));
            }
            x = end;
        }
        cutShort |= x < width;
    }

    /** Eight rows from the bottom up become one column of bytes, a square of eight by eight dots at a time. */
    private static Raster turnedClockwise(Raster raster) {
        int stride = Raster.Format.BILEVEL.stride(raster.height());
        byte[] samples = new byte[stride * raster.width()];
        byte[][] rows = new byte[8][raster.stride()];
        for (int column = 0; column < stride; column++) {
            for (int i = 0; i < 8; i++) {
                // Rows above the top land past the width, where bits mean nothing.
                raster.copyRow(Math.max(0, raster.height() - 1 - 8 * column - i), rows[i], 0);
            }
            for (int x = 0; x < raster.width(); x += 8) {
                long square = transposedSquare(rows, x >> 3);
                for (int i = 0; i < Math.min(8, raster.width() - x); i++) {
                    samples[(x + i) * stride + column] = (byte) (square >>> (56 - 8 * i));
                }
            }
        }
        return Raster.wrap(Raster.Format.BILEVEL, raster.height(), raster.width(), samples);
    }

    /** Mirrors one byte of each row about the diagonal, by swapping single dots, then pairs, then fours. */
    private static long transposedSquare(byte[][] rows, int at) {
        long square = 0;
        for (byte[] row : rows) {
            square = square << 8 | (row[at] & 0xFF);
        }
        square = swapped(square, 0x00AA00AA00AA00AAL, 7);
        square = swapped(square, 0x0000CCCC0000CCCCL, 14);
        return swapped(square, 0x00000000F0F0F0F0L, 28);
    }

    private static long swapped(long bits, long mask, int distance) {
        long differences = (bits ^ (bits >>> distance)) & mask;
        return bits ^ differences ^ (differences << distance);
    }
}
