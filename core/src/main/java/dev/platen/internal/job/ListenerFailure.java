package dev.platen.internal.job;

import java.io.IOException;

/** Carries a listener's exception through the interpreter, so that it is not taken for a fault of Platen's own. */
final class ListenerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Exception failure;

    ListenerFailure(Exception failure) {
        super(failure);
        this.failure = failure;
    }

    /** The original, to be thrown; an unchecked one is thrown from here. */
    IOException unwrap() {
        if (failure instanceof IOException checked) {
            return checked;
        }
        throw (RuntimeException) failure;
    }
}
