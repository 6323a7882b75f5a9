package dev.platen.server.internal.ports;

import java.io.IOException;

/** The conversation on a print port. */
public abstract class Protocol {
    Protocol() {}

    abstract String name();

    /** Takes what one connection brings, and tells whether it ended in good order with all of that in the spool. */
    abstract boolean converse(Connection connection) throws IOException;

    /** What to send to say no. */
    abstract String refusal(String reason);

    /** The server is stopping, so what can be left for the next start should be. */
    void stop() {}
}
