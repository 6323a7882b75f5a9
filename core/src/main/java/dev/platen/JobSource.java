package dev.platen;

import java.io.IOException;
import java.io.InputStream;
import java.time.OffsetDateTime;
import java.util.Optional;

/**
 * Where pages come from, for a format that records it. A {@linkplain JobListener#source listener} is given one before
 * the job is read, and it fills up as the reading goes on.
 */
public interface JobSource {
    /** The user who printed the job, or an empty string if the job has not said. */
    default String user() {
        return "";
    }

    /** When the job was printed, if it has said. A job names no time zone, so its time is taken as UTC. */
    default Optional<OffsetDateTime> date() {
        return Optional.empty();
    }

    /**
     * Opens the original bytes. Ask once the job has been read. They are kept only if the engine's options {@linkplain
     * PdfOptions#attachesJob() attach the job}, and the stream is empty otherwise.
     */
    InputStream open() throws IOException;
}
