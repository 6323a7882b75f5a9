package dev.platen.font;

/** Font data that cannot be read. The message says what is wrong with it. */
public final class MalformedFontException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that says what is wrong with the font. */
    public MalformedFontException(String message) {
        super(message);
    }

    /** Creates the exception with a message and the failure that revealed the damage. */
    public MalformedFontException(String message, Throwable cause) {
        super(message, cause);
    }
}
