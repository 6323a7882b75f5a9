package dev.platen.pgl.internal.form;

import dev.platen.page.Rotation;

/**
 * The paper or labels that are loaded, and how the image lies on them. Lengths are in page units.
 *
 * @param shiftX how far the image moves to the right
 * @param shiftY how far it moves down
 * @param leftMargin how far column 1 lies from the edge of the page; it may be negative
 */
public record Stock(
        Side width, Side length, Rotation turn, boolean mirrored, double shiftX, double shiftY, double leftMargin) {
    /**
     * One side of the stock as it is fed.
     *
     * @param size 0 if it is not known
     * @param exact whether the size is certain; one whose unit is not confirmed grows to hold the form
     * @param fromJob whether the job has stated it, rather than the user's settings
     */
    public record Side(double size, boolean exact, boolean fromJob) {
        public static final Side UNKNOWN = new Side(0, false, false);

        boolean isKnown() {
            return size > 0;
        }

        /** The size, if it is certain or large enough; else the one that is offered. */
        double holding(double content, double otherwise) {
            return exact || (isKnown() && size >= content) ? size : otherwise;
        }
    }

    public Stock withWidth(Side side) {
        return new Stock(side, length, turn, mirrored, shiftX, shiftY, leftMargin);
    }

    public Stock withLength(Side side) {
        return new Stock(width, side, turn, mirrored, shiftX, shiftY, leftMargin);
    }

    public Stock withTurn(Rotation newTurn) {
        return new Stock(width, length, newTurn, mirrored, shiftX, shiftY, leftMargin);
    }

    public Stock withMirror(boolean on) {
        return new Stock(width, length, turn, on, shiftX, shiftY, leftMargin);
    }

    public Stock withShift(double x, double y) {
        return new Stock(width, length, turn, mirrored, x, y, leftMargin);
    }

    public Stock withLeftMargin(double margin) {
        return new Stock(width, length, turn, mirrored, shiftX, shiftY, margin);
    }

    /** Whether a job has set a size or turned the image. */
    public boolean isFromJob() {
        return width.fromJob() || length.fromJob() || turn != Rotation.NONE;
    }

    /** The same size and turn, with the image neither mirrored nor moved. */
    public Stock plain() {
        return new Stock(width, length, turn, false, 0, 0, 0);
    }

    /** The side along which columns are counted. */
    Side across() {
        return turn.swapsAxes() ? length : width;
    }

    /** The side along which rows are counted. */
    Side down() {
        return turn.swapsAxes() ? width : length;
    }
}
