package dev.platen.server.internal.spool;

import java.util.Locale;

/** The ways in which a rendered job leaves the server. */
public enum Route {
    /** To another printer. */
    FORWARD,

    /** To a folder. */
    DELIVER;

    /** The route's name in options, in the API and in the spool. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How often a job's file is sent. A folder has no use for copies. */
    public int copies(Ticket ticket) {
        return this == FORWARD ? ticket.copies() : 1;
    }

    String fileName() {
        return key() + ".json";
    }
}
