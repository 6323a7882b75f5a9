package dev.platen.server.internal.ports;

import java.io.IOException;

/** The conversation on a print port. */
public abstract class Protocol {
    Protocol() {}

    abstract String name();

    /** Takes what one connection brings. */
    abstract void converse(Connection connection) throws IOException;

    /** What to send to say no. */
    abstract String refusal(String reason);
}
