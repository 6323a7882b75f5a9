package dev.platen.cli.internal.job;

import java.util.HashSet;
import java.util.Set;

/** The files that this process is writing. The library leaves it to its caller to delete them when told to stop. */
public final class UnfinishedFiles {
    private static final Set<Runnable> DISCARDS = new HashSet<>();
    private static boolean stopping;

    private UnfinishedFiles() {}

    /** Arranges that every unfinished file is deleted when Ctrl-C or another signal stops the process. */
    public static void discardAtShutdown() {
        Runtime.getRuntime().addShutdownHook(new Thread(UnfinishedFiles::discardAll, "platen-cleanup"));
    }

    /** Takes the action that discards an output. One that is opened while the process stops is discarded at once. */
    static synchronized void add(Runnable discard) {
        if (stopping) {
            discard.run();
        }
        DISCARDS.add(discard);
    }

    static synchronized void remove(Runnable discard) {
        DISCARDS.remove(discard);
    }

    private static synchronized void discardAll() {
        stopping = true;
        DISCARDS.forEach(Runnable::run);
    }
}
