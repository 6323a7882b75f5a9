package dev.platen.server.internal.spool;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A job that is still arriving. Closing it removes it, unless the spool has accepted it. */
public final class Upload implements AutoCloseable {
    private final Path folder;
    private final OutputStream out;
    private long size;

    Upload(Path folder) throws IOException {
        this.folder = folder;
        this.out = Files.newOutputStream(folder.resolve(SpooledJob.DATA));
    }

    public void write(byte[] bytes, int length) throws IOException {
        out.write(bytes, 0, length);
        size += length;
    }

    public long size() {
        return size;
    }

    /** Ends the data and puts it on the disk. */
    public void sync() throws IOException {
        out.close();
        DurableFiles.sync(folder.resolve(SpooledJob.DATA));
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
