package dev.platen.pdf.internal.file;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.Deflater;

/**
 * Compresses streams on any thread. Deflaters are reused, because creating one takes longer than compressing a label.
 */
public final class Flate {
    /** On raster pages, the next level takes two thirds longer to save a five-hundredth of the bytes. */
    private static final int LEVEL = 2;

    private final Queue<Deflater> idle = new ConcurrentLinkedQueue<>();

    Flate() {}

    public byte[] compress(byte[] data) {
        Deflater deflater = idle.poll();
        if (deflater == null) {
            deflater = new Deflater(LEVEL);
        }
        deflater.setInput(data);
        deflater.finish();
        byte[] packed = new byte[Math.min(data.length / 2, 1 << 20) + 64];
        int size = 0;
        while (!deflater.finished()) {
            if (size == packed.length) {
                packed = Arrays.copyOf(packed, 2 * size);
            }
            size += deflater.deflate(packed, size, packed.length - size);
        }
        deflater.reset();
        idle.add(deflater);
        return Arrays.copyOf(packed, size);
    }

    void close() {
        for (Deflater deflater; (deflater = idle.poll()) != null; ) {
            deflater.end();
        }
    }
}
