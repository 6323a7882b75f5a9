package dev.platen.raster.internal.format;

import dev.platen.page.Raster;
import dev.platen.raster.internal.draw.PageLayout;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;

/**
 * The structure of a TIFF 6.0 file, written without ever going back. The header and each directory end in a link to the
 * next directory, so each page writes the link that leads to it, then its strips, then its directory but for the link.
 */
final class TiffFile implements RasterWriter.Files {
    /** Offsets have 32 bits. */
    static final long MAX_FILE_BYTES = 0xFFFF_FFFFL;

    private static final byte[] HEADER = {'I', 'I', 42, 0};
    private static final int LINK_BYTES = 4;

    private static final int ONE_OF_SEVERAL_PAGES = 2;
    private static final int GROUP_4 = 4;
    private static final int DEFLATE = 8;
    private static final int WHITE_IS_ZERO = 0;
    private static final int BLACK_IS_ZERO = 1;
    private static final int RGB = 2;
    private static final int INCH = 2;
    private static final int HORIZONTAL_DIFFERENCING = 2;

    private final SingleFile singleFile;
    private final long maxBytes;
    private long position = HEADER.length;
    private int pages;

    TiffFile(SingleFile singleFile, long maxBytes) {
        this.singleFile = singleFile;
        this.maxBytes = maxBytes;
    }

    @Override
    public void accept(EncodedPage page) throws IOException {
        long strips = position + LINK_BYTES;
        int padding = (int) (page.size() & 1);
        Directory directory = describe(page, strips, strips + page.size() + padding);
        if (directory.end() + LINK_BYTES > maxBytes) {
            throw new IOException("a TIFF file holds at most 4 GB, and page " + (pages + 1)
                    + " does not fit; write fewer pages to a file, or use another format");
        }
        OutputStream out = singleFile.out();
        if (pages++ == 0) {
            out.write(HEADER);
        }
        out.write(buffer(LINK_BYTES).putInt((int) directory.offset()).array());
        page.writeTo(out);
        out.write(new byte[padding]);
        directory.writeTo(out);
        position = directory.end();
    }

    @Override
    public void finish() throws IOException {
        if (pages > 0) {
            singleFile.out().write(new byte[LINK_BYTES]);
        }
        singleFile.complete();
    }

    private static Directory describe(EncodedPage page, long strips, long start) {
        PageLayout layout = page.layout;
        boolean bilevel = layout.format() == Raster.Format.BILEVEL;
        boolean rgb = layout.format() == Raster.Format.RGB;
        long[] offsets = new long[page.bands()];
        long[] sizes = new long[page.bands()];
        for (int band = 0; band < page.bands(); band++) {
            offsets[band] = strips + page.bandStart(band);
            sizes[band] = page.bandStart(band + 1) - page.bandStart(band);
        }
        Directory directory = new Directory(start, page.bands());
        directory.add(BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE, Type.LONG, ONE_OF_SEVERAL_PAGES);
        directory.add(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, Type.LONG, layout.width());
        directory.add(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, Type.LONG, layout.height());
        long[] bits = rgb ? new long[] {8, 8, 8} : new long[] {bilevel ? 1 : 8};
        directory.add(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, Type.SHORT, bits);
        directory.add(BaselineTIFFTagSet.TAG_COMPRESSION, Type.SHORT, bilevel ? GROUP_4 : DEFLATE);
        int colors = bilevel ? WHITE_IS_ZERO : rgb ? RGB : BLACK_IS_ZERO;
        directory.add(BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, Type.SHORT, colors);
        directory.add(BaselineTIFFTagSet.TAG_STRIP_OFFSETS, Type.LONG, offsets);
        directory.add(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, Type.SHORT, rgb ? 3 : 1);
        directory.add(BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, Type.LONG, layout.bandHeight());
        directory.add(BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS, Type.LONG, sizes);
        directory.add(BaselineTIFFTagSet.TAG_X_RESOLUTION, Type.RATIONAL, layout.dpi());
        directory.add(BaselineTIFFTagSet.TAG_Y_RESOLUTION, Type.RATIONAL, layout.dpi());
        if (bilevel) {
            directory.add(BaselineTIFFTagSet.TAG_T6_OPTIONS, Type.LONG, 0);
        }
        directory.add(BaselineTIFFTagSet.TAG_RESOLUTION_UNIT, Type.SHORT, INCH);
        if (!bilevel) {
            directory.add(BaselineTIFFTagSet.TAG_PREDICTOR, Type.SHORT, HORIZONTAL_DIFFERENCING);
        }
        return directory;
    }

    private static ByteBuffer buffer(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    private enum Type {
        SHORT(3, 2),
        LONG(4, 4),
        RATIONAL(5, 8);

        final int code;
        final int bytes;

        Type(int code, int bytes) {
            this.code = code;
            this.bytes = bytes;
        }
    }

    /** An image file directory, after the values that are too long for its entries. Tags come in rising order. */
    private static final class Directory {
        private static final int ENTRY_BYTES = 12;
        private static final int VALUE_BYTES = 4;

        private final long start;
        private final ByteBuffer values;
        private final ByteBuffer entries = buffer(16 * ENTRY_BYTES).putShort((short) 0);

        Directory(long start, int strips) {
            this.start = start;
            this.values = buffer(32 + 2 * Type.LONG.bytes * strips);
        }

        void add(int tag, Type type, long... numbers) {
            int next = entries.position() + ENTRY_BYTES;
            entries.putShort((short) tag).putShort((short) type.code).putInt(numbers.length);
            ByteBuffer target = entries;
            if (numbers.length * type.bytes > VALUE_BYTES) {
                entries.putInt((int) offset());
                target = values;
            }
            for (long number : numbers) {
                if (type == Type.SHORT) {
                    target.putShort((short) number);
                } else if (type == Type.LONG) {
                    target.putInt((int) number);
                } else {
                    target.putInt((int) number).putInt(1);
                }
            }
            entries.position(next).putShort(0, (short) (next / ENTRY_BYTES));
        }

        long offset() {
            return start + values.position();
        }

        long end() {
            return offset() + entries.position();
        }

        void writeTo(OutputStream out) throws IOException {
            out.write(values.array(), values.arrayOffset(), values.position());
            out.write(entries.array(), entries.arrayOffset(), entries.position());
        }
    }
}
