package dev.platen.spi;

/** One command as a dialect has read it from a job, for a {@link CommandTable} to carry out. */
public interface JobCommand {
    /** Which command this is, whatever its parameters, as the table was given it: {@code *p#X} or {@code ALPHA}. */
    String key();

    /** The command as the job wrote it, shortened if it is long and without binary data. Messages show it. */
    String text();

    /** Where the command starts, from {@link JobInput#offset()}. */
    long offset();

    /** The command's line, from {@link JobInput#line()}, or 0 in a language without lines. */
    default long line() {
        return 0;
    }
}
