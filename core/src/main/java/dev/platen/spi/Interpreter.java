package dev.platen.spi;

import dev.platen.PrinterMemory;
import java.util.List;

/** One dialect's state during one job. What it stores outlives a change of language. */
public interface Interpreter {
    /** How well the start of a job fits a dialect. The job reader takes the best. */
    enum Fit {
        /** The input is not in this dialect. */
        NO,
        /** Nothing speaks for the dialect, but it can print the bytes as plain text. */
        PLAIN_TEXT,
        /** Its commands follow further on, with nothing before them that it would misread. */
        LIKELY,
        /** The input starts with its commands. */
        CERTAIN
    }

    /** Judges the input at the start of a job or after PJL, by peeking alone. */
    Fit detect(JobInput input);

    /** Whether input that {@link #detect} accepts could nearly as well be plain text. The user is then warned. */
    default boolean couldBeText(JobInput input) {
        return false;
    }

    /**
     * Whether the very next bytes unmistakably start this dialect, by peeking alone. It is asked on behalf of another
     * dialect at each of that one's safe points, so it must reject by the first byte where it can.
     */
    boolean takesOver(JobInput input);

    /**
     * Reads until the input ends, or {@link JobContext#shouldHandBack} says so at a safe point, and then ejects the
     * page in progress if it has marks. A safe point lies outside every command and binary payload. One in front of
     * each ESC lets the job reader see a universal exit.
     */
    void run(JobInput input);

    /** A universal exit has ended a job within the stream: go back to the defaults, and keep what is stored. */
    void reset();

    /**
     * What the printer keeps for the next job. Running the definitions in order on a new interpreter restores it.
     *
     * @param withTemporary whether what would end with the job is kept as well, as for a preload
     */
    List<PrinterMemory.Item> memory(boolean withTemporary);
}
