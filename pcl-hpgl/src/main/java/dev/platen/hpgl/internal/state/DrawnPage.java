package dev.platen.hpgl.internal.state;

import dev.platen.page.Rotation;

/** How HP-GL/2 has drawn on one page, which decides how the page is turned and where it ends. */
public final class DrawnPage {
    private boolean begun;
    private Rotation openingRotation = Rotation.NONE;
    private boolean turnedAsAWhole;
    private boolean windowedToFrame;
    private boolean leftFrame;

    /** Notes a mark that is about to be made, on a page that is still blank or is not. */
    void add(Coordinates coordinates, boolean blank) {
        if (!begun) {
            begun = true;
            openingRotation = coordinates.rotation();
            turnedAsAWhole = blank;
        }
        turnedAsAWhole &= coordinates.rotation() == openingRotation;
        windowedToFrame |= coordinates.isWindowSetToFrame();
    }

    /** Notes a shape that leaves the picture frame, and tells whether it is the first. */
    boolean leaveFrame() {
        boolean first = !leftFrame;
        leftFrame = true;
        return first;
    }

    /** The rotation that RO had in effect at the first mark. */
    public Rotation openingRotation() {
        return openingRotation;
    }

    /** The turn of the sheet that undoes RO, if HP-GL/2 began the page and drew all of its part in one rotation. */
    public Rotation turn() {
        return turnedAsAWhole ? openingRotation : Rotation.NONE;
    }

    /** Whether something was drawn while IW without parameters had made the frame the window. */
    public boolean isWindowedToFrame() {
        return windowedToFrame;
    }
}
