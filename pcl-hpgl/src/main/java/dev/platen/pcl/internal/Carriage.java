package dev.platen.pcl.internal;

import dev.platen.device.Cursor;
import dev.platen.page.Box;
import dev.platen.page.Transform;
import java.util.ArrayDeque;
import java.util.Deque;

/** Moves the device's cursor by PCL's rules (chapter 6): it never leaves the logical page. */
final class Carriage {
    /** Lengths that differ by less are the same. */
    static final double TOLERANCE = 1e-6;

    /** The first baseline lies this share of a line below the top margin. */
    private static final double FIRST_BASELINE = 0.75;

    private static final int STACK_DEPTH = 20;

    private final Printer pcl;
    private final Cursor cursor;
    /** Each position is a move from the origin of print direction 0. */
    private final Deque<Transform> stack = new ArrayDeque<>();
    /** Until the cursor is first moved on a new logical page, it follows the top margin. */
    private boolean floating;

    Carriage(Printer pcl) {
        this.pcl = pcl;
        this.cursor = pcl.device.cursor();
    }

    double x() {
        return cursor.x();
    }

    double y() {
        return cursor.y();
    }

    /** A move to the right is underlined. */
    void moveToX(double x) {
        double from = cursor.x();
        LinePrinterPaper.makeRoom(pcl, x);
        placeX(x);
        pcl.underline.extend(from, cursor.x());
        floating = false;
    }

    void moveToY(double y) {
        cursor.setY(clamped(y, pcl.env.page().height()));
        floating = false;
    }

    /** Puts the cursor somewhere as the side effect of another command. */
    void placeX(double x) {
        cursor.setX(clamped(x, pcl.env.page().width()));
    }

    /** Puts the cursor at a point given in other coordinates. */
    void place(Transform toCursor, double x, double y) {
        placeX(toCursor.x(x, y));
        moveToY(toCursor.y(x, y));
    }

    /** Keeps the cursor on its spot of the paper when the coordinates change. */
    void transform(Transform change) {
        place(change, cursor.x(), cursor.y());
    }

    /** A move from the origin of print direction 0 to the cursor. */
    Transform unturned() {
        Transform turn = pcl.env.page().toUnturned();
        return Transform.translation(turn.x(x(), y()), turn.y(x(), y()));
    }

    /** The baseline of a row, counted from 0 at the top margin. */
    double baseline(double row) {
        return pcl.env.margins.top()
                + (row + FIRST_BASELINE) * pcl.device.grid().lineHeight();
    }

    void home() {
        placeX(pcl.env.margins.left());
        toFirstLine();
    }

    void toFirstLine() {
        cursor.setY(clamped(baseline(0), pcl.env.page().height()));
    }

    /** Homes the cursor on a logical page that has just been set up. */
    void startFloating() {
        home();
        floating = true;
    }

    /** A cursor at the start of the first line of a blank page stays on the first line. */
    void setLineHeight(double vmi) {
        boolean atHome = cursor.x() == pcl.env.margins.left() && Math.abs(cursor.y() - baseline(0)) < TOLERANCE;
        if (vmi != pcl.device.grid().lineHeight()) {
            pcl.env.channels = null;
        }
        pcl.device.grid().setLineHeight(vmi);
        if (atHome && !pcl.page.isMarked()) {
            toFirstLine();
        }
    }

    void topMarginMoved() {
        if (floating && !pcl.page.isMarked()) {
            toFirstLine();
        }
    }

    /** Moves down, and on to the next page past the text area, or without perforation skip past the paper. */
    void feed(double lines) {
        Environment env = pcl.env;
        Box margins = env.margins;
        double lineHeight = pcl.device.grid().lineHeight();
        double y = cursor.y() + lines * lineHeight;
        if (y > (env.perforationSkip ? margins.bottom() : env.page().height()) + TOLERANCE) {
            pcl.page.eject();
            y = (env.perforationSkip ? margins.top() : 0) + FIRST_BASELINE * lineHeight;
        }
        moveToY(y);
    }

    /** A push onto a full stack, like a pop from an empty one, does nothing. */
    void push() {
        if (stack.size() < STACK_DEPTH) {
            stack.push(unturned());
        }
    }

    void pop() {
        Transform position = stack.poll();
        if (position != null) {
            Transform saved = position.then(pcl.env.page().toUnturned().inverse());
            boolean unmoved = floating;
            moveToX(saved.e());
            moveToY(saved.f());
            floating = unmoved;
        }
    }

    int stackSize() {
        return stack.size();
    }

    void clearStack() {
        stack.clear();
    }

    private static double clamped(double value, double highest) {
        return Math.max(0, Math.min(value, highest));
    }
}
