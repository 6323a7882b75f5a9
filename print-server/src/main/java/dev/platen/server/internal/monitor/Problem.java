package dev.platen.server.internal.monitor;

/**
 * Something that an administrator should know now.
 *
 * @param isFailure whether the server itself cannot work, as against a destination or folder that it waits for
 */
public record Problem(boolean isFailure, String message) {
    public static Problem degraded(String message) {
        return new Problem(false, message);
    }

    public static Problem failing(String message) {
        return new Problem(true, message);
    }
}
