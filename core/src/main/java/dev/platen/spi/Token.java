package dev.platen.spi;

/**
 * A piece of a job, as an editor colours and names it.
 *
 * @param start the offset of its first byte
 * @param end the offset after its last byte
 * @param name the command's name in the manual, and after a colon the parameter's, such as {@code Circle: radius}
 */
public record Token(int start, int end, Kind kind, String name) {
    /** What a piece is to its command. */
    public enum Kind {
        /** The word or escape sequence that selects a command. */
        COMMAND,
        /** A parameter that is a keyword. */
        OPTION,
        /** A parameter that is a number or a name. */
        VALUE,
        /** Text to print, or the data of a barcode or an image. */
        DATA,
        /** What the printer passes over. */
        COMMENT
    }

    /** This token in a text that has {@code offset} more bytes before it. */
    public Token movedBy(int offset) {
        return new Token(start + offset, end + offset, kind, name);
    }
}
