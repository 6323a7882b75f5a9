package dev.platen.cli.internal.shell;

import java.io.IOException;

/** One of the things that {@code platen} does. Creating one must cost nothing, since every run creates them all. */
public interface Subcommand {
    String name();

    Usage usage();

    /**
     * Does the work.
     *
     * @throws UsageException if the arguments make no sense
     * @throws FileProblem if a file cannot be used
     * @throws IOException if standard output cannot be written
     */
    ExitStatus run(Arguments arguments, Console console) throws IOException;
}
