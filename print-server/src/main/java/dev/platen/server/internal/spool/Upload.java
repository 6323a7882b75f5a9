package dev.platen.server.internal.spool;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A job that is still arriving. Closing it removes it, unless the spool has accepted it. */
public final class Upload implements AutoCloseable {
    /** Throws if a job may not grow to a size. */
    public interface SizeCheck {
        void check(long size) throws IOException;
    }

    private final Path folder;
    private final OutputStream out;
    private long size;

    Upload(Path folder) throws IOException {
        this.folder = folder;
        this.out = create(SpooledJob.DATA);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        size += length;
    }

    /** A stream that adds to the job's bytes. It need not be closed. */
    public OutputStream asStream(SizeCheck bound) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                bound.check(size + length);
                Upload.this.write(bytes, offset, length);
            }
        };
    }

    public long size() {
        return size;
    }

    /** Starts another file of the job. Close it before the job is submitted. */
    public OutputStream create(String name) throws IOException {
        return Files.newOutputStream(folder.resolve(name));
    }

    /** Ends the data and puts it on the disk. */
    public void sync() throws IOException {
        out.close();
        DurableFiles.sync(folder.resolve(SpooledJob.DATA));
    }

    void endData() throws IOException {
        out.close();
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        out.close();
        DurableFiles.deleteTree(folder);
    }
}
