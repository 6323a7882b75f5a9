package dev.platen.server.internal.journal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A part of a file, which may go on growing behind it. */
final class FilePart extends InputStream {
    private final FileInputStream file;
    private long toSkip;
    private long left;

    FilePart(FileInputStream file, long start, long length) {
        this.file = file;
        this.toSkip = start;
        this.left = length;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (left == 0) {
            return -1;
        }
        file.skipNBytes(toSkip);
        toSkip = 0;
        int count = file.read(target, offset, (int) Math.min(length, left));
        left -= Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
