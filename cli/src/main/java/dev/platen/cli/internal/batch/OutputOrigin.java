package dev.platen.cli.internal.batch;

import dev.platen.JobStatus;
import java.util.Locale;

/**
 * Which job an output was made from. Two inputs are the same job if they have the same place and the same content.
 *
 * @param output its path from the output folder, with its extension and without a page number
 * @param input the job's {@linkplain BatchInput#place place}
 * @param digest the job's {@linkplain BatchInput#digest digest}
 * @param files how many files the output has
 * @param split the rule and the names by which the job was split, or empty
 * @param documents how many outputs the job has
 */
record OutputOrigin(String output, String input, String digest, int files, Status status, String split, int documents) {
    /** The only output of a job. */
    OutputOrigin(String output, String input, String digest, int files, Status status) {
        this(output, input, digest, files, status, "", 1);
    }

    /** How the job went. */
    enum Status {
        OK,
        WARNINGS,
        ERRORS,
        /** The output was there with no record, and only its name and time suggest that it is this job's. */
        ASSUMED;

        static Status of(JobStatus status) {
            return switch (status) {
                case OK -> OK;
                case WARNINGS -> WARNINGS;
                case ERRORS, FAILED -> ERRORS;
            };
        }
    }

    /** What the spellings of a name have in common on a file system that ignores case. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
