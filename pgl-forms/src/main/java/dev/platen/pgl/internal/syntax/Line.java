package dev.platen.pgl.internal.syntax;

import dev.platen.spi.JobCommand;

/**
 * A command or a line of a block, without its padding or terminator.
 *
 * @param sfcc the SFCC that stood before the command, or nothing
 * @param key the keyword in upper case. The key of a command with an SFCC has no field number
 * @param content the bytes after any SFCC, one to a character
 */
public record Line(String sfcc, String key, String content, Location location) implements JobCommand {
    /** A trace or a message shows all of any line but one with long data, such as that of a two-dimensional barcode. */
    private static final int MAX_SHOWN_LENGTH = 160;

    /** A line without an SFCC, whose key is the part before the first semicolon or comment. */
    public static Line of(String content, Location location) {
        return new Line("", new Parameters(content).keyword(), content, location);
    }

    /** The parameters after the keyword. */
    public Parameters arguments() {
        return arguments(PglException.UNNUMBERED);
    }

    /** The parameters after the keyword, with the printer's error number for a malformed one. */
    public Parameters arguments(int printerError) {
        Parameters parameters = new Parameters(content, printerError);
        parameters.next();
        return parameters;
    }

    @Override
    public String text() {
        return Quote.shortened(sfcc + content, MAX_SHOWN_LENGTH);
    }

    @Override
    public long offset() {
        return location.offset();
    }

    @Override
    public long line() {
        return location.line();
    }
}
