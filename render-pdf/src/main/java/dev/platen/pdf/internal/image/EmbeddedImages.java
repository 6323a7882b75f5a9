package dev.platen.pdf.internal.image;

import dev.platen.page.Raster;
import dev.platen.pdf.internal.file.PdfFile;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.CRC32;

/** A document's images. A picture that a job sends again, such as a logo on every page, is stored once. */
public final class EmbeddedImages {
    /** The bytes of recent pictures that are kept for comparison. */
    private static final long MAX_CACHED_BYTES = 8L << 20;

    private static final int ENTRY_SIZE = 200;

    private final PdfFile file;
    private final Map<Key, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Raster, Integer> checksums = new WeakHashMap<>();
    private long cachedBytes;

    private record Key(Raster raster, int checksum, int flags) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key
                    && flags == key.flags
                    && (raster.equals(key.raster)
                            || (raster.format() == key.raster.format()
                                    && raster.width() == key.raster.width()
                                    && raster.samples().equals(key.raster.samples())));
        }

        @Override
        public int hashCode() {
            return checksum + flags;
        }

        long size() {
            return ENTRY_SIZE + raster.heapBytes();
        }
    }

    public EmbeddedImages(PdfFile file) {
        this.file = file;
    }

    /** The number of a raster's XObject, which is a stencil mask if the raster is bilevel. */
    public int object(Raster raster, ImageOptions imageOptions) throws IOException {
        Key key = new Key(raster, checksum(raster), imageOptions.flags());
        Integer known = recent.get(key);
        if (known != null) {
            return known;
        }
        int object = file.stream(new ImageStream(raster, imageOptions));
        cachedBytes += key.size();
        for (Iterator<Key> oldest = recent.keySet().iterator(); cachedBytes > MAX_CACHED_BYTES && oldest.hasNext(); ) {
            cachedBytes -= oldest.next().size();
            oldest.remove();
        }
        recent.put(key, object);
        return object;
    }

    private int checksum(Raster raster) {
        Integer known = checksums.get(raster);
        if (known != null) {
            return known;
        }
        CRC32 crc = new CRC32();
        crc.update(raster.samples());
        checksums.put(raster, (int) crc.getValue());
        return (int) crc.getValue();
    }
}
