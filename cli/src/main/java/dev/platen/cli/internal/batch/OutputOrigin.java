package dev.platen.cli.internal.batch;

import java.util.Locale;

/**
 * Which job an output was made from. Two inputs are the same job if they have the same place and the same content.
 *
 * @param output its path from the output folder, with its extension and without a page number
 * @param input the job's {@linkplain BatchInput#place place}
 * @param digest the job's {@linkplain BatchInput#digest digest}
 * @param files how many files the output has
 */
record OutputOrigin(String output, String input, String digest, int files, Status status) {
    /** How the job went. */
    enum Status {
        OK,
        WARNINGS,
        ERRORS,
        /** The output was there with no record, and only its name and time suggest that it is this job's. */
        ASSUMED
    }

    /** What the spellings of a name have in common on a file system that ignores case. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
