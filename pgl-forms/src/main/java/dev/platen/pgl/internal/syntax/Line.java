package dev.platen.pgl.internal.syntax;

/**
 * A command or a line of a block, without its SFCC, padding or terminator.
 *
 * @param text the bytes, one to a character
 */
public record Line(String text, Location location) {
    private static final int LONGEST_QUOTATION = 60;

    /** The part before the first semicolon or comment, in upper case. */
    public String keyword() {
        return new Parameters(text, PglException.UNNUMBERED).keyword();
    }

    /** The parameters after the keyword, with the printer's number for a malformed one. */
    public Parameters arguments(int printerError) {
        Parameters parameters = new Parameters(text, printerError);
        parameters.keyword();
        return parameters;
    }

    /** A piece of a job in quotes for a message, shortened if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + '"';
    }
}
