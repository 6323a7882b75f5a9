package dev.platen.pgl.internal.lineprinter;

import dev.platen.pgl.internal.syntax.Location;

/** The print head and the paper feed that line printer commands drive. Lengths are in page units. */
public interface Mechanism {
    RunningStyle style();

    /** Makes a change of {@link #style()} take effect. */
    void applyStyle();

    /** Goes back to the standard style. */
    void reset();

    /** The print position, from the left edge. */
    double x();

    void setX(double x);

    /** The top of the current line, from the top of the page. */
    double lineTop();

    /** Ends the line, and goes to the top of another. */
    void moveTo(double x, double lineTop);

    /** The paper that is left for something of this height, after turning the page if it has no room for it. */
    double roomFor(double height);

    /** Prints an image with its top at that of the line, and moves past it. */
    void print(BitImage image, Location location);

    /** Prints bytes as characters, even those that are control codes. */
    void printCharacters(byte[] codes, Location location);

    void setFormLength(double length);
}
