package dev.platen.device;

import dev.platen.page.Transform;

/**
 * The current position of a language, in a frame of coordinates that the language chooses. A language that runs inside
 * another, as HP-GL/2 does in PCL, keeps a cursor of its own and {@linkplain Device#useCursor lends it to the device}.
 */
public final class Cursor {
    private Transform frame = Transform.IDENTITY;
    private double x;
    private double y;

    /** Makes a cursor at the top left corner of the sheet, whose frame is the sheet. */
    public Cursor() {}

    /** Where the next character starts, along the frame's x axis. */
    public double x() {
        return x;
    }

    /** Where the baseline of the next character is, along the frame's y axis. */
    public double y() {
        return y;
    }

    /** Moves along the x axis only. */
    public void setX(double x) {
        this.x = x;
    }

    /** Moves along the y axis only. */
    public void setY(double y) {
        this.y = y;
    }

    /** Moves to a point of the frame. */
    public void moveTo(double x, double y) {
        this.x = x;
        this.y = y;
    }

    /** The transform from the cursor's coordinates to those of the sheet. */
    public Transform frame() {
        return frame;
    }

    /** Changes the frame. The cursor keeps its coordinates, so its place on the sheet changes with the frame. */
    public void setFrame(Transform frame) {
        this.frame = frame;
    }

    /** The distance from the left edge of the sheet, in page units. */
    public double sheetX() {
        return frame.x(x, y);
    }

    /** The distance from the top edge of the sheet, in page units. */
    public double sheetY() {
        return frame.y(x, y);
    }

    /** Moves to a point of the sheet. This is how a language takes over the position of another. */
    public void moveToSheet(double sheetX, double sheetY) {
        Transform fromSheet = frame.inverse();
        moveTo(fromSheet.x(sheetX, sheetY), fromSheet.y(sheetX, sheetY));
    }
}
