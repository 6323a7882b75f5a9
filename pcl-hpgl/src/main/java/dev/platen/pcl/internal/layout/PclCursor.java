package dev.platen.pcl.internal.layout;

import dev.platen.device.Cursor;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.Underline;
import java.util.ArrayDeque;
import java.util.Deque;

/** Moves the device's cursor by PCL's rules (chapter 6): it never leaves the logical page. */
public final class PclCursor {

    /** The first baseline lies this share of a line below the top margin. */
    public static final double FIRST_BASELINE = 0.75;

    private static final int MAX_STACK_DEPTH = 20;

    private final PrintContext context;
    private final Underline underline;
    private final PageLayout layout;
    private final Cursor position;
    /** Each position is a move from the origin of print direction 0. */
    private final Deque<Transform> stack = new ArrayDeque<>();
    /** Until the cursor is first moved on a new logical page, it follows the top margin. */
    private boolean floating;

    public PclCursor(PrintContext context, Underline underline, PageLayout layout) {
        this.context = context;
        this.underline = underline;
        this.layout = layout;
        this.position = context.device.cursor();
    }

    public double x() {
        return position.x();
    }

    public double y() {
        return position.y();
    }

    /** A move to the right is underlined. */
    public void moveToX(double x) {
        double from = position.x();
        makeRoom(x, false);
        placeX(x);
        underline.extend(from, position.x());
        floating = false;
    }

    public void moveToY(double y) {
        position.setY(clamped(y, context.env.page.height()));
        floating = false;
    }

    /** Puts the cursor somewhere as the side effect of another command. */
    public void placeX(double x) {
        position.setX(clamped(x, context.env.page.width()));
    }

    /** Puts the cursor at a point given in other coordinates. */
    public void place(Transform toCursor, double x, double y) {
        placeX(toCursor.x(x, y));
        moveToY(toCursor.y(x, y));
    }

    /** Keeps the cursor on its spot of the paper when the coordinates change. */
    public void transform(Transform change) {
        place(change, position.x(), position.y());
    }

    /** Turns the print direction. The cursor and the margins stay where they are on the paper. */
    public void setDirection(Rotation direction) {
        Environment env = context.env;
        if (direction == env.page.direction()) {
            return;
        }
        LogicalPage turned = env.page.withDirection(direction);
        Transform change = env.page.toUnturned().then(turned.toUnturned().inverse());
        env.page = turned;
        env.margins = change.bounds(env.margins);
        layout.place();
        transform(change);
    }

    /** Where text stops: at the right margin, or once the cursor has been moved past that, at the page's edge. */
    public double lineEnd() {
        double margin = context.env.margins.right();
        return position.x() <= margin + Environment.TOLERANCE ? margin : context.env.page.width();
    }

    /**
     * Text or a move is about to reach this far, which may call for a {@link LinePrinterPaper}. A blank or a tab needs
     * no room if it only pads its line.
     */
    public void makeRoom(double x, boolean blank) {
        if (x > context.env.page.width() + Environment.TOLERANCE
                && !(blank && LinePrinterPaper.isPadding(context.input))) {
            LinePrinterPaper.widenIfWanted(context, layout);
        }
    }

    /** A move from the origin of print direction 0 to the cursor. */
    public Transform unturned() {
        Transform turn = context.env.page.toUnturned();
        return Transform.translation(turn.x(x(), y()), turn.y(x(), y()));
    }

    /** The baseline of a row, counted from 0 at the top margin. */
    public double baseline(double row) {
        return context.env.margins.top() + (row + FIRST_BASELINE) * context.lineHeight();
    }

    /** Goes to the left margin. */
    public void toMargin() {
        placeX(context.env.margins.left());
    }

    public void home() {
        toMargin();
        toFirstLine();
    }

    public void toFirstLine() {
        position.setY(clamped(baseline(0), context.env.page.height()));
    }

    /** Homes the cursor on a logical page that has just been set up. */
    public void startFloating() {
        home();
        floating = true;
    }

    /** A cursor at the start of the first line of a blank page stays on the first line. */
    public void setLineHeight(double vmi) {
        boolean atHome = position.x() == context.env.margins.left()
                && Math.abs(position.y() - baseline(0)) < Environment.TOLERANCE;
        if (vmi != context.lineHeight()) {
            context.env.channels = null;
        }
        context.device.grid().setLineHeight(vmi);
        if (atHome && !context.isMarked()) {
            toFirstLine();
        }
    }

    public void topMarginMoved() {
        if (floating && !context.isMarked()) {
            toFirstLine();
        }
    }

    /** A push onto a full stack, like a pop from an empty one, does nothing. */
    public void push() {
        if (stack.size() < MAX_STACK_DEPTH) {
            stack.push(unturned());
        }
    }

    public void pop() {
        Transform pushed = stack.poll();
        if (pushed != null) {
            Transform saved = pushed.then(context.env.page.toUnturned().inverse());
            boolean unmoved = floating;
            moveToX(saved.e());
            moveToY(saved.f());
            floating = unmoved;
        }
    }

    public int stackSize() {
        return stack.size();
    }

    public void clearStack() {
        stack.clear();
    }

    private static double clamped(double value, double max) {
        return Math.max(0, Math.min(value, max));
    }
}
