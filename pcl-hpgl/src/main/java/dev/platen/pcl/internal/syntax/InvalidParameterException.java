package dev.platen.pcl.internal.syntax;

/** A command's value or data is not one that the manual allows, so the printer ignores the command. */
public final class InvalidParameterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes what was wrong, as the first half of a diagnostic. */
    public InvalidParameterException(String message) {
        super(message, null, false, false);
    }
}
