package dev.platen;

import dev.platen.internal.file.Staging;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A file that is written aside, and takes its name only when it is whole. Until then an older file of that name is
 * intact, and closing it after a failure leaves nothing behind. A device or a pipe is written in place.
 *
 * <p>No shutdown hook is registered, so a file can be written while the JVM stops. See {@link #discard()}.
 */
public final class StagedFile implements AutoCloseable {
    private final Staging staging;
    private final OutputStream stream;

    private StagedFile(Staging staging, OutputStream stream) {
        this.staging = staging;
        this.stream = stream;
    }

    /** Starts a file in a folder that exists. */
    public static StagedFile create(Path target) throws IOException {
        Staging staging = new Staging();
        try {
            return new StagedFile(staging, staging.open(target));
        } catch (IOException e) {
            staging.close();
            throw e;
        }
    }

    /** Takes the content. It is buffered, and need not be closed. */
    public OutputStream stream() {
        return stream;
    }

    /** Waits until the file is on the disk, and gives it its name. */
    public void commit() throws IOException {
        staging.commit();
    }

    /**
     * Deletes the file unless it has been committed, and makes {@link #commit()} fail. Any thread may call this while
     * the file is written, such as an application's shutdown hook. The writing thread must still close the file.
     */
    public void discard() {
        staging.discard();
    }

    /** Deletes the file, unless it has been committed. */
    @Override
    public void close() {
        staging.close();
    }
}
