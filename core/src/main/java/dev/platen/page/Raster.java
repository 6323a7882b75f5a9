package dev.platen.page;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A rectangle of pixels, in rows from the top. Each row starts on a byte. */
public final class Raster {
    /** How a pixel is stored. */
    public enum Format {
        /** One bit, the leftmost pixel in the high bit. 1 is ink; bits past the width mean nothing. */
        BILEVEL(1),
        /** One byte, from black at 0 to white at 255. */
        GRAY(8),
        /** Three bytes: red, green and blue. */
        RGB(24);

        private final int bits;

        Format(int bits) {
            this.bits = bits;
        }

        /** The bytes in a row of this many pixels. */
        public int stride(int width) {
            return (int) (((long) width * bits + 7) / 8);
        }
    }

    private final Format format;
    private final int width;
    private final int height;
    private final byte @Nullable [] samples;
    private final @Nullable Drawing drawing;
    private byte @Nullable [] drawnSamples;

    private Raster(Format format, int width, int height, byte @Nullable [] samples, @Nullable Drawing drawing) {
        this.drawing = drawing;
        this.format = format;
        this.width = width;
        this.height = height;
        this.samples = samples;
    }

    /** Takes over an array without copying it, so the caller must not change it afterwards. */
    public static Raster wrap(Format format, int width, int height, byte[] samples) {
        if (width < 0 || height < 0 || (long) format.stride(width) * height > samples.length) {
            throw new IllegalArgumentException(
                    samples.length + " bytes do not hold " + width + " x " + height + " pixels");
        }
        return new Raster(format, width, height, samples, null);
    }

    /**
     * Makes a raster from the colour of each pixel, which the function gives as 0xRRGGBB for an x and a y. In a bilevel
     * raster every colour but white is ink, and a grey one takes the brightness.
     */
    public static Raster generate(Format format, int width, int height, IntBinaryOperator colors) {
        int stride = format.stride(width);
        byte[] samples = new byte[stride * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0, at = y * stride; x < width; x++) {
                int rgb = colors.applyAsInt(x, y);
                if (format == Format.RGB) {
                    samples[at++] = (byte) (rgb >> 16);
                    samples[at++] = (byte) (rgb >> 8);
                    samples[at++] = (byte) rgb;
                } else if (format == Format.GRAY) {
                    samples[at++] = (byte) Colors.luminance(rgb);
                } else if (rgb != Colors.WHITE) {
                    samples[at + (x >> 3)] |= (byte) (0x80 >> (x & 7));
                }
            }
        }
        return wrap(format, width, height, samples);
    }

    /**
     * An RGB raster that stands for a drawing, which is drawn only if the pixels are asked for. A renderer that knows
     * of {@link #drawing()} draws it at its own resolution instead, or keeps it as vectors.
     */
    public static Raster of(Drawing drawing, int width, int height) {
        return new Raster(Format.RGB, width, height, null, drawing);
    }

    /** The drawing that this raster stands for, if it is not just pixels. */
    public Optional<Drawing> drawing() {
        return Optional.ofNullable(drawing);
    }

    /** Whether this raster stands for a drawing that is {@linkplain Drawing#isBlank() blank}. */
    public boolean isBlankDrawing() {
        return drawing != null && drawing.isBlank();
    }

    /** How each pixel is stored. */
    public Format format() {
        return format;
    }

    /** The number of pixels in a row. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** The number of bytes in a row. */
    public int stride() {
        return format.stride(width);
    }

    /** The bytes of heap that the pixels take. Those of a drawing do not count, since they are seldom made. */
    public long heapBytes() {
        return drawing == null ? (long) stride() * height : 0;
    }

    /** A read-only view of all rows. */
    public ByteBuffer samples() {
        return ByteBuffer.wrap(bytes(), 0, stride() * height).asReadOnlyBuffer();
    }

    /** Copies the {@link #stride()} bytes of a row into an array, from an offset on. */
    public void copyRow(int y, byte[] target, int offset) {
        System.arraycopy(bytes(), y * stride(), target, offset, stride());
    }

    /** The colour of a pixel as 0xRRGGBB; bilevel ink is black. */
    public int rgb(int x, int y) {
        byte[] samples = bytes();
        int row = y * stride();
        return switch (format) {
            case BILEVEL -> (samples[row + (x >> 3)] & (0x80 >> (x & 7))) != 0 ? Colors.BLACK : Colors.WHITE;
            case GRAY -> Colors.gray(samples[row + x] & 0xFF);
            case RGB ->
                (samples[row + 3 * x] & 0xFF) << 16
                        | (samples[row + 3 * x + 1] & 0xFF) << 8
                        | (samples[row + 3 * x + 2] & 0xFF);
        };
    }

    private byte[] bytes() {
        return samples != null ? samples : drawnBytes();
    }

    private synchronized byte[] drawnBytes() {
        if (drawnSamples == null) {
            Raster drawn = Objects.requireNonNull(drawing).draw(1);
            drawnSamples = generate(
                            format,
                            width,
                            height,
                            (x, y) -> x < drawn.width && y < drawn.height ? drawn.rgb(x, y) : Colors.WHITE)
                    .bytes();
        }
        return drawnSamples;
    }
}
