package dev.platen.internal.job;

import dev.platen.internal.detect.DecodedJob;
import dev.platen.spi.JobStream;
import java.util.Map;

/** What the job reader adds to the calls of the dialects, for the sake of cutting a stream. */
interface StreamObserver extends JobStream {
    StreamObserver IGNORING = new StreamObserver() {};

    /** Reading starts. */
    default void start(DecodedJob job, ResumedInput input) {}

    /**
     * A whole PJL line has been read.
     *
     * @param text what follows {@code @PJL}, one byte to a character
     * @param variables those that the line would inquire about
     */
    default void pjlLine(long from, String text, Map<String, String> variables) {}

    /** A universal exit has been read. */
    default void universalExit(long from) {}

    /** A dialect is about to run. */
    default void dialect(String name) {}

    /** The job itself has printed a page. */
    default void page() {}
}
