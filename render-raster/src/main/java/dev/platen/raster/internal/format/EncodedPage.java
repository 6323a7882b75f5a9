package dev.platen.raster.internal.format;

import dev.platen.page.Page;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.draw.PageRenderer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A page that has been drawn and encoded, and waits for its turn to be written. If its bytes are too many to hold, only
 * their count is kept, and the page is drawn again straight into the file.
 */
final class EncodedPage {

    final Page page;
    final PageLayout layout;
    private final PageCodec codec;
    private final BoundedBuffer buffer;
    private final long[] bandEnds;

    EncodedPage(Page page, PageLayout layout, PageCodec codec, long maxHeldBytes) throws IOException {
        this.buffer = new BoundedBuffer(maxHeldBytes);
        this.page = page;
        this.layout = layout;
        this.codec = codec;
        this.bandEnds = new long[(layout.height() - 1) / layout.bandHeight() + 1];
        encode(buffer);
    }

    /** Whether another page is known to have the same size and bytes. */
    @SuppressWarnings("ReferenceEquality") // Copies of a page share one encoding, even if its bytes are not held.
    boolean isSamePicture(EncodedPage other) {
        return this == other
                || (layout.width() == other.layout.width()
                        && layout.height() == other.layout.height()
                        && !buffer.overflowed()
                        && Arrays.deepEquals(buffer.chunks.toArray(), other.buffer.chunks.toArray()));
    }

    long size() {
        return buffer.size;
    }

    int bands() {
        return bandEnds.length;
    }

    /** How many bytes the encoder had given before it began a band, or in all for the band after the last. */
    long bandStart(int band) {
        return band == 0 ? 0 : bandEnds[band - 1];
    }

    void writeTo(OutputStream out) throws IOException {
        if (buffer.overflowed()) {
            encode(out);
            return;
        }
        for (byte[] chunk : buffer.chunks) {
            out.write(chunk);
        }
    }

    private void encode(OutputStream out) throws IOException {
        try (PageRenderer renderer = PageRenderer.borrow()) {
            PageCodec.Encoder encoder = codec.start(layout, out);
            for (int band = 0; band < bandEnds.length; band++) {
                encoder.band(renderer.band(page, layout, band * layout.bandHeight()));
                if (out == buffer) {
                    bandEnds[band] = buffer.size;
                }
            }
            encoder.finish();
        }
    }

    private static final class BoundedBuffer extends OutputStream {
        private final List<byte[]> chunks = new ArrayList<>();
        private final long capacity;
        private long size;

        BoundedBuffer(long capacity) {
            this.capacity = capacity;
        }

        boolean overflowed() {
            return size > capacity;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            size += length;
            if (overflowed()) {
                chunks.clear();
            } else {
                chunks.add(Arrays.copyOfRange(bytes, offset, offset + length));
            }
        }
    }
}
