package dev.platen.server.internal.http;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** Bytes in memory, up to a size past which the request is refused. */
final class BoundedBuffer extends ByteArrayOutputStream {
    private final long most;
    private final String refusal;

    BoundedBuffer(long most, String refusal) {
        this.most = most;
        this.refusal = refusal;
    }

    void check(long size) {
        if (size > most) {
            throw new HttpError(413, "too-large", refusal);
        }
    }

    @Override
    public synchronized void write(int b) {
        check(count + 1L);
        super.write(b);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        check((long) count + length);
        super.write(bytes, offset, length);
    }

    synchronized InputStream contents() {
        return new ByteArrayInputStream(buf, 0, count);
    }
}
