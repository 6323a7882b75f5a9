package dev.platen.stream;

import java.io.IOException;
import java.io.InputStream;

/**
 * The bytes of a stream that are in no job yet.
 *
 * @param state the printer's state before the first of them
 * @param sequel what is known of the bytes after them
 */
public record Arrived(Bytes bytes, long length, StreamState state, Sequel sequel) {
    /** Bytes that can be read more than once, also side by side. */
    @FunctionalInterface
    public interface Bytes {
        /** Starts at the first byte, and ends after {@link Arrived#length}. The caller closes the stream. */
        InputStream open() throws IOException;
    }

    /** What follows the bytes that have arrived. */
    public enum Sequel {
        /** More is likely to come at once, so a job ends only where it says so itself. */
        MORE,
        /** The host is silent, so what is finished makes a job, and what is half done is left for later. */
        SILENCE,
        /** The host has sent all that it meant to, so the end finishes the last page. */
        END,
        /** The stream broke off, so what is half done is a job that was cut off. */
        BREAK
    }
}
