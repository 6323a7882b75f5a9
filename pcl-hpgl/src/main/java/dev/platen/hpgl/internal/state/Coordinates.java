package dev.platen.hpgl.internal.state;

import dev.platen.device.Cursor;
import dev.platen.hp.internal.PictureFrame;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import org.jspecify.annotations.Nullable;

/**
 * The way from user units through plotter units to the sheet: the scaling points P1 and P2, the scale, the rotation and
 * the window. Plotter units are always those of the rotated system, and are the frame of the pen's cursor.
 */
public final class Coordinates {
    public static final double PER_MILLIMETRE = 40;

    /** A plotter unit in page units. */
    public static final double UNIT = Units.MILLIMETRE / PER_MILLIMETRE;

    private final Cursor cursor = new Cursor();
    private PictureFrame frame;
    private Rotation rotation = Rotation.NONE;
    private double p1x;
    private double p1y;
    private double p2x;
    private double p2y;
    private @Nullable UserScale scale;
    private Transform fromUser = Transform.IDENTITY;
    private @Nullable Box window;
    private boolean windowInUserUnits;
    private boolean windowIsFrame;
    private @Nullable Box clip;

    public Coordinates(PictureFrame frame) {
        this.frame = frame;
        defaultScalingPoints();
    }

    /** Takes all the settings of another instance. The cursor keeps its coordinates. */
    public void copyFrom(Coordinates other) {
        frame = other.frame;
        rotation = other.rotation;
        p1x = other.p1x;
        p1y = other.p1y;
        p2x = other.p2x;
        p2y = other.p2y;
        scale = other.scale;
        window = other.window;
        windowInUserUnits = other.windowInUserUnits;
        windowIsFrame = other.windowIsFrame;
        update();
    }

    /** The position of the pen, in plotter units. */
    public Cursor cursor() {
        return cursor;
    }

    public void setFrame(PictureFrame frame) {
        this.frame = frame;
        update();
    }

    public Rotation rotation() {
        return rotation;
    }

    /** The scaling points and the window keep their numbers, and so turn with the axes. */
    public void rotate(Rotation newRotation) {
        rotation = newRotation;
        update();
    }

    /** The width of the frame in plotter units. */
    public double width() {
        return (rotation.swapsAxes() ? frame.plotHeight() : frame.plotWidth()) / UNIT;
    }

    public double height() {
        return (rotation.swapsAxes() ? frame.plotWidth() : frame.plotHeight()) / UNIT;
    }

    public void defaultScalingPoints() {
        setScalingPoints(0, 0, width(), height());
    }

    /** P2 is moved on by one unit along an axis where it would meet P1. */
    public void setScalingPoints(double x1, double y1, double x2, double y2) {
        p1x = x1;
        p1y = y1;
        p2x = x2 == x1 ? x1 + 1 : x2;
        p2y = y2 == y1 ? y1 + 1 : y2;
        update();
    }

    /** The distance from P1 to P2 along the x axis. */
    public double spanX() {
        return p2x - p1x;
    }

    public double spanY() {
        return p2y - p1y;
    }

    public double diagonal() {
        return Math.sqrt(spanX() * spanX() + spanY() * spanY());
    }

    public boolean isScaled() {
        return scale != null;
    }

    /** A window that was given in user units stays where it is from now on. */
    public void setScale(@Nullable UserScale newScale) {
        if (window != null && windowInUserUnits) {
            window = fromUser.bounds(window);
            windowInUserUnits = false;
        }
        scale = newScale;
        update();
    }

    /** Whether a box reaches far past the frame and the scaling points in user units, but not in plotter units. */
    public boolean isNearOnlyInPlotterUnits(Box box) {
        Box plot = new Box(0, 0, width(), height()).union(Box.spanning(p1x, p1y, p2x, p2y));
        Box near = plot.grown(plot.width());
        return !(scale instanceof UserScale.PointFactor) && near.contains(box) && !near.contains(fromUser.bounds(box));
    }

    public boolean hasWindow() {
        return window != null;
    }

    public void clearWindow() {
        setWindow(null, false);
    }

    /** Sets the window, in current or in plotter units. One in user units follows the scaling points. */
    public void setWindow(@Nullable Box box, boolean inCurrentUnits) {
        window = box;
        windowInUserUnits = inCurrentUnits && scale != null;
        windowIsFrame = false;
        update();
    }

    /** Makes the picture frame the window, as IW without parameters does. */
    public void setWindowToFrame() {
        setWindow(null, false);
        windowIsFrame = true;
    }

    public boolean isWindowSetToFrame() {
        return windowIsFrame;
    }

    /** The part of the sheet that may be drawn on, or null if it has no bounds. */
    public @Nullable Box clip() {
        return clip;
    }

    /** From current units to plotter units. It neither turns nor shears. */
    public Transform fromUser() {
        return fromUser;
    }

    /** From plotter units to the sheet. */
    public Transform toSheet() {
        return cursor.frame();
    }

    /** A plotter unit on the sheet, for widths and dashes: the smaller one where the plot size stretches the frame. */
    public double unitOnSheet() {
        return UNIT * Math.min(frame.width() / frame.plotWidth(), frame.height() / frame.plotHeight());
    }

    private void update() {
        double across = frame.plotWidth() / UNIT;
        double up = frame.plotHeight() / UNIT;
        Transform turn = rotation.ofBox(width(), height());
        Transform toSheet = turn.then(Transform.scaling(frame.width() / across, frame.height() / up))
                .then(frame.toSheet());
        cursor.setFrame(toSheet);
        fromUser = scale == null
                ? Transform.IDENTITY
                : scale.onto(spanX(), spanY()).moved(p1x, p1y);
        clip = frame.clip();
        if (window != null) {
            Box onSheet = toSheet.bounds(windowInUserUnits ? fromUser.bounds(window) : window);
            clip = clip == null ? onSheet : clip.intersection(onSheet);
        }
    }
}
