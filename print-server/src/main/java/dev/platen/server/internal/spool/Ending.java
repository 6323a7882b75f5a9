package dev.platen.server.internal.spool;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How the bytes of a job came to an end. */
public enum Ending {
    /** A universal exit, PJL's EOJ, or the last byte of a counted LPD file. */
    END_OF_JOB(""),
    /** The host fell silent with nothing half done. */
    SILENCE(""),
    /** Nothing was half done there, though the stream went on or broke off later. */
    DOCUMENT_END(""),
    /** The host closed the connection in good order. */
    CLOSED(""),
    RESET("the connection was reset, or the host no longer answered"),
    DISPLACED("the port was full, so this idle connection was closed (--max-connections)"),
    STOPPED("the server stopped"),
    REFUSED("the server could take no more of it");

    private final String cause;

    Ending(String cause) {
        this.cause = cause;
    }

    /** The ending that a ticket names, if it names one. */
    public static Optional<Ending> of(String word) {
        return Arrays.stream(values())
                .filter(ending -> ending.word().equals(word))
                .findFirst();
    }

    /** The name in a ticket and in the API. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a job that ends like this lacks some of what its host meant to send. */
    public boolean cutsOff() {
        return !cause.isEmpty();
    }

    /** What happened, for an ending that {@link #cutsOff}. */
    public String cause() {
        return cause;
    }
}
