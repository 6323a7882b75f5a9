package dev.platen.spi;

/**
 * What an interpreter tells the engine, so that an endless stream from a host can be cut into jobs.
 *
 * <p>The engine reads what has arrived, and cuts at a place where the interpreter was {@linkplain #atRest at rest}. The
 * next job starts on a new interpreter, which first reads the commands that were {@linkplain #keep(String, String)
 * kept}. So the printer's modes go on across the cut, while stored things travel in {@link Interpreter#memory}.
 *
 * <p>A dialect that calls nothing here still works, but its jobs end only at a universal exit or when the host closes.
 * A call with any input but the job's own, such as a macro's, is ignored.
 */
public interface JobStream {
    /** For a job that is not being cut: every call does nothing. */
    JobStream NONE = new JobStream() {};

    /** Whether the calls are wanted; skip building their arguments otherwise. */
    default boolean isBeingCut() {
        return false;
    }

    /**
     * No page, form or command is half done, so a job may end before the next byte. Do not call this after a command
     * that only the end of the input has ended, since the rest of it may still come.
     */
    default void atRest(JobInput input) {}

    /**
     * Keeps commands that set something for later jobs. They replace what this dialect kept under the same name, and
     * are read after all else that it has kept so far. What it keeps first stays first, and must be enough for {@link
     * Interpreter#takesOver}. Pages that kept commands print are thrown away, and they must leave none half done.
     *
     * @param commands one byte to a character
     */
    default void keep(String name, String commands) {}

    /**
     * Keeps the job's own bytes from an offset up to the next byte, joined to any that were kept just before them.
     * When a great many have been kept, only the last of those that are alike is read again.
     */
    default void keep(JobInput input, long from) {}

    /** The dialect is back at its defaults, so nothing that it has kept is needed. A universal exit implies this. */
    default void forget() {}

    /**
     * The bytes from an offset up to the next byte were a status query. Queries alone make no job.
     *
     * @param reply what the host is sent, one byte to a character, or empty
     */
    default void answer(JobInput input, long from, String reply) {}
}
