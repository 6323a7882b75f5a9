package dev.platen.server;

import java.time.Duration;

/** Checks the values of options. */
final class OptionValues {
    private static final int MAX_PORT = 65_535;

    private OptionValues() {}

    static int port(int port) {
        if (port < 0 || port > MAX_PORT) {
            throw new IllegalArgumentException("a port is a number from 0 to " + MAX_PORT + ", not " + port);
        }
        return port;
    }

    static long positive(String what, long value) {
        if (value < 1) {
            throw new IllegalArgumentException("the " + what + " must be above zero");
        }
        return value;
    }

    static Duration positive(String what, Duration time) {
        positive(what, time.toMillis());
        return time;
    }
}
