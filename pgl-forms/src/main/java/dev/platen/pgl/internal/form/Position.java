package dev.platen.pgl.internal.form;

/**
 * The top left corner of the row and column at which an element starts, in page units.
 *
 * @param dotWidth the dot of the scale that it was given in; the last dot column of a form is no place to start
 * @param dotHeight the same for rows
 */
public record Position(double x, double y, double dotWidth, double dotHeight) {
    public static final Position ORIGIN = new Position(0, 0, 0, 0);
}
