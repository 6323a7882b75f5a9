package dev.platen.server.internal.queue;

import java.io.IOException;

/** A job or connection that the printer will not take. The message is for the sender and for the log. */
public final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
