package dev.platen.hp.internal.raster;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.hp.internal.color.Palette;
import dev.platen.page.Raster;
import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The rows between Start and End Raster Graphics, gathered into one image. It knows nothing of where the image goes.
 * Memory grows with the data that arrives.
 */
public final class RasterImage {
    private static final int ADAPTIVE_HEADER = 3;
    private static final int EMPTY_ROWS = 4;
    private static final int DUPLICATE_ROWS = 5;
    private static final long GROWTH = 4L;

    private final Limits limits;
    private final PixelConverter converter;
    private final SeedRow[] planes;
    private final int bitsPerPixel;

    /** The most pixels of a row that are kept. */
    public final int width;

    /** The most rows that are kept. */
    public final int height;

    private byte[] samples = new byte[0];
    private int nextPlane;
    private int seedSource;
    private int codedWidth;
    private int keptRows;
    private long rows;
    private boolean lostInkAtBottom;
    /** Until data reaches further, only this many pixels of each row are held. */
    private int keptWidth;

    private int stride;

    /**
     * Starts an image.
     *
     * @param width in pixels: longer rows are cut, and shorter ones filled out with zeros
     * @param height how many rows are kept; those after them are only counted
     */
    public RasterImage(Palette palette, int width, int height, Limits limits) {
        limits.check(Limit.IMAGE_SIDE, width);
        this.limits = limits;
        this.converter = new PixelConverter(palette);
        this.bitsPerPixel = palette.bitsPerPixel();
        this.width = width;
        this.codedWidth = width;
        this.height = height;
        this.keptWidth = palette.zeroIsWhite() ? 0 : width;
        this.stride = converter.format.stride(keptWidth);
        this.planes = new SeedRow[palette.planes()];
        // Where zeros are ink, as in RGB, white is all ones.
        byte paper = (byte) (palette.zeroIsWhite() ? 0 : 0xFF);
        for (int i = 0; i < planes.length; i++) {
            planes[i] = new SeedRow(Raster.Format.BILEVEL.stride(width * bitsPerPixel), paper);
        }
    }

    int planes() {
        return planes.length;
    }

    /** Whether ink was dropped because it lay past the width. */
    public boolean lostInkAtRight() {
        boolean lost = false;
        for (SeedRow plane : planes) {
            lost |= plane.droppedInk();
        }
        return lost;
    }

    /** Whether ink was dropped because it lay past the height. */
    public boolean lostInkAtBottom() {
        return lostInkAtBottom;
    }

    /** How many rows have been transferred or skipped. */
    public long rows() {
        return rows;
    }

    /** Seed Row Source, {@code ESC*b#S}: how many planes back the seed of a delta row lies, or 0 for the same plane. */
    public void setSeedSource(int planesBack) {
        seedSource = planesBack;
    }

    /** How wide the rows of CCITT data are, where that is more than is kept. */
    public void setCodedWidth(int pixels) {
        codedWidth = pixels;
    }

    /** Transfer Raster Data by Plane, {@code ESC*b#V}. Planes that the palette has no use for are dropped. */
    public void transferPlane(Compression method, byte[] data, int length) {
        if (nextPlane < planes.length) {
            SeedRow plane = planes[nextPlane];
            if (seedSource > 0) {
                plane.copyFrom(planes[Math.floorMod(nextPlane - seedSource, planes.length)]);
            }
            plane.decode(method, data, 0, length);
            nextPlane++;
        }
    }

    /** Transfer Raster Data by Row, {@code ESC*b#W}: the last plane of a row, or in some methods many rows. */
    public void transferRow(Compression method, byte[] data, int length) {
        switch (method) {
            case ADAPTIVE -> adaptive(data, length);
            case BLOCK -> block(data, length);
            case CCITT_GROUP_3, CCITT_GROUP_3_2D, CCITT_GROUP_4 -> fax(method, data, length);
            default -> {
                transferPlane(method, data, length);
                while (nextPlane < planes.length) {
                    transferPlane(method, data, 0);
                }
                addRows(1);
            }
        }
    }

    /** Y Offset, {@code ESC*b#Y}: rows of zeros, which also clear the seed rows. */
    public void skipRows(int count) {
        clearSeeds();
        addRows(count);
    }

    /** The rows so far, at the full width. */
    public Raster raster() {
        widenTo(width);
        return trimmed();
    }

    /** The rows so far, without most of the white at the right that no data reached. */
    public Raster trimmed() {
        // A page can hold thousands of images, so none keeps much room to grow.
        int size = keptRows * stride;
        if (samples.length - size > size / GROWTH) {
            samples = Arrays.copyOf(samples, size);
        }
        return Raster.wrap(converter.format, keptWidth, keptRows, samples);
    }

    private void adaptive(byte[] data, int length) {
        for (int at = 0; at + ADAPTIVE_HEADER <= length; ) {
            int method = data[at] & 0xFF;
            int count = (data[at + 1] & 0xFF) << 8 | (data[at + 2] & 0xFF);
            at += ADAPTIVE_HEADER;
            if (method == EMPTY_ROWS) {
                skipRows(count);
            } else if (method == DUPLICATE_ROWS) {
                addRows(count);
            } else if (method < EMPTY_ROWS) {
                planes[0].decode(Compression.of(method), data, at, Math.min(length, at + count));
                at += count;
                addRows(1);
            } else {
                clearSeeds();
                throw new CommandException("a row of the adaptive block has the unknown method " + method);
            }
        }
        clearSeeds();
    }

    /** The block starts with the number of pixels in each row. */
    private void block(byte[] data, int length) {
        long pixels = length < Integer.BYTES
                ? 0
                : Integer.toUnsignedLong(ByteBuffer.wrap(data).getInt());
        int rowLength = (int) Math.min(length, (pixels * bitsPerPixel + 7) / Byte.SIZE);
        for (int at = Integer.BYTES; at < length && rowLength > 0; at += rowLength) {
            planes[nextPlane++].decode(Compression.UNENCODED, data, at, Math.min(length, at + rowLength));
            if (nextPlane >= planes.length) {
                addRows(1);
            }
        }
    }

    private void fax(Compression method, byte[] data, int length) {
        FaxBlock block = new FaxBlock(method, data, length, codedWidth, height - keptRows, limits);
        for (int y = 0, count = block.rows(); y < count; y++) {
            planes[0].decode(Compression.UNENCODED, block.samples, y * block.stride, (y + 1) * block.stride);
            addRows(1);
        }
    }

    private void clearSeeds() {
        for (SeedRow plane : planes) {
            plane.clear();
        }
    }

    private void addRows(int count) {
        nextPlane = 0;
        rows += count;
        int kept = Math.min(count, height - keptRows);
        for (int i = 0; kept < count && i < planes.length && !lostInkAtBottom; i++) {
            lostInkAtBottom = planes[i].hasInk();
        }
        if (kept <= 0) {
            return;
        }
        for (SeedRow plane : planes) {
            int reached = Math.min(width, (plane.used() * Byte.SIZE + bitsPerPixel - 1) / bitsPerPixel);
            if (reached > keptWidth) {
                widenTo(Math.min(width, Math.max(reached, keptWidth + keptWidth / 2)));
            }
        }
        makeRoom(keptRows + kept);
        int first = keptRows * stride;
        converter.convert(planes, keptWidth, samples, first);
        for (int i = 1; i < kept; i++) {
            System.arraycopy(samples, first, samples, first + i * stride, stride);
        }
        keptRows += kept;
    }

    /** Adds white at the right of the rows that are there. */
    private void widenTo(int pixels) {
        if (pixels == keptWidth) {
            return;
        }
        byte[] narrow = samples;
        int narrowStride = stride;
        keptWidth = pixels;
        stride = converter.format.stride(pixels);
        samples = new byte[0];
        makeRoom(keptRows);
        if (converter.format != Raster.Format.BILEVEL) {
            Arrays.fill(samples, 0, keptRows * stride, (byte) 0xFF);
        }
        for (int y = 0; y < keptRows; y++) {
            System.arraycopy(narrow, y * narrowStride, samples, y * stride, narrowStride);
        }
    }

    private void makeRoom(int rowCount) {
        long needed = (long) rowCount * stride;
        limits.check(Limit.IMAGE_SIDE, rowCount);
        if (needed > samples.length) {
            limits.check(Limit.IMAGE_MEMORY, needed);
            // Old and new are both held while copying, so the last step starts from at most half of the whole.
            long max = Math.min((long) height * stride, limits.get(Limit.IMAGE_MEMORY));
            samples = Arrays.copyOf(samples, Math.toIntExact(2 * GROWTH * needed > max ? max : GROWTH * needed));
        }
    }
}
