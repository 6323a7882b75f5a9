package dev.platen.server.internal.send;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a queue's jobs go on one route. One thread uses it. */
public interface Destination {
    /** One attempt to send a job, as the destination sees it. */
    interface Attempt {
        SpooledJob job();

        Path file();

        /** Throws if the job has been cancelled or the server is stopping. Call it now and then while waiting. */
        void checkWanted() throws IOException;

        /** Notes that the destination has taken more of the job. */
        void progressed();

        /** Notes on the disk that the step comes next after which the destination has the whole job. */
        void beforeLastStep() throws IOException;
    }

    /**
     * The end of an attempt that must not be repeated.
     *
     * @param detail what the job arrived as, or why it is not confirmed
     */
    record Receipt(boolean confirmed, String detail) {}

    /** A failure after part of a job was taken, so that each retry may print that part again. */
    final class BrokenOffException extends IOException {
        private static final long serialVersionUID = 1L;

        BrokenOffException(String reason, Throwable cause) {
            super(reason, cause);
        }
    }

    /** A failure within the last step. Some files of the job may have arrived, so the next attempt must resume. */
    final class UnfinishedStepException extends IOException {
        private static final long serialVersionUID = 1L;

        UnfinishedStepException(IOException cause) {
            super(Log.reason(cause), cause);
        }
    }

    /** A file to send is gone, so no further attempt can succeed. */
    final class MissingFileException extends IOException {
        private static final long serialVersionUID = 1L;

        MissingFileException(Path file) {
            super("its file " + file.getFileName() + " has been removed from the spool");
        }
    }

    static void requireFile(Path file) throws MissingFileException {
        if (!Files.exists(file)) {
            throw new MissingFileException(file);
        }
    }

    /** The address or the folder, for messages. */
    String name();

    /** Sends a job once. An exception means that the destination does not have all of it. */
    Receipt send(Attempt attempt) throws IOException;

    /** Ends an attempt that the server's end or a failure interrupted in its last step. */
    Receipt resume(Attempt attempt) throws IOException;
}
