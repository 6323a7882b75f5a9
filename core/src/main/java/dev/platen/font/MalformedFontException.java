package dev.platen.font;

/** Font data that cannot be read. The message says what is wrong with it. */
public final class MalformedFontException extends Exception {
    private static final long serialVersionUID = 1L;

    public MalformedFontException(String message) {
        super(message);
    }

    public MalformedFontException(String message, Throwable cause) {
        super(message, cause);
    }
}
