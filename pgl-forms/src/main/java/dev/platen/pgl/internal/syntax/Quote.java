package dev.platen.pgl.internal.syntax;

/** Pieces of a job as a message shows them. */
public final class Quote {
    /** With this many characters a reader can find the place, and the message still fits on a line or two. */
    private static final int MAX_LENGTH = 60;

    private Quote() {}

    /** The text in quotation marks, shortened if it is long. */
    public static String of(String text) {
        return '"' + shortened(text, MAX_LENGTH) + '"';
    }

    static String shortened(String text, int maxLength) {
        return text.length() > maxLength ? text.substring(0, maxLength) + "..." : text;
    }
}
