package dev.platen.hpgl.internal;

import dev.platen.hp.internal.PictureFrame;
import dev.platen.page.Box;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import org.jspecify.annotations.Nullable;

/**
 * From user units through plotter units to the sheet: scaling points, scale, rotation and window. Plotter units are
 * always those of the rotated system.
 */
final class Coordinates {
    static final double PER_MILLIMETRE = 40;

    /** A plotter unit in page units. */
    static final double UNIT = Units.MILLIMETRE / PER_MILLIMETRE;

    private PictureFrame frame;
    private int quarterTurns;
    private Transform toSheet = Transform.IDENTITY;
    private double p1x;
    private double p1y;
    private double p2x;
    private double p2y;
    private @Nullable Scale scale;
    private Transform fromUser = Transform.IDENTITY;
    private @Nullable Box window;
    private boolean windowInUserUnits;
    private boolean windowIsFrame;
    private @Nullable Box clip;

    Coordinates(PictureFrame frame) {
        this.frame = frame;
        defaultScalingPoints();
    }

    Coordinates copy() {
        Coordinates copy = new Coordinates(frame);
        copy.quarterTurns = quarterTurns;
        copy.p1x = p1x;
        copy.p1y = p1y;
        copy.p2x = p2x;
        copy.p2y = p2y;
        copy.scale = scale;
        copy.window = window;
        copy.windowInUserUnits = windowInUserUnits;
        copy.windowIsFrame = windowIsFrame;
        copy.update();
        return copy;
    }

    void setFrame(PictureFrame frame) {
        this.frame = frame;
        update();
    }

    int quarterTurns() {
        return quarterTurns;
    }

    /** The scaling points and the window keep their numbers, and so turn with the axes. */
    void rotate(int turns) {
        quarterTurns = turns;
        update();
    }

    /** The width of the frame in plotter units. */
    double width() {
        return (quarterTurns % 2 == 0 ? frame.plotWidth() : frame.plotHeight()) / UNIT;
    }

    double height() {
        return (quarterTurns % 2 == 0 ? frame.plotHeight() : frame.plotWidth()) / UNIT;
    }

    void defaultScalingPoints() {
        setScalingPoints(0, 0, width(), height());
    }

    /** P2 is moved on by one unit along an axis where it would meet P1. */
    void setScalingPoints(double x1, double y1, double x2, double y2) {
        p1x = x1;
        p1y = y1;
        p2x = x2 == x1 ? x1 + 1 : x2;
        p2y = y2 == y1 ? y1 + 1 : y2;
        update();
    }

    /** From P1 to P2. */
    double spanX() {
        return p2x - p1x;
    }

    double spanY() {
        return p2y - p1y;
    }

    double diagonal() {
        return Math.sqrt(spanX() * spanX() + spanY() * spanY());
    }

    boolean isScaled() {
        return scale != null;
    }

    /** A window that was given in user units stays where it is from now on. */
    void setScale(@Nullable Scale newScale) {
        if (window != null && windowInUserUnits) {
            window = fromUser.bounds(window);
            windowInUserUnits = false;
        }
        scale = newScale;
        update();
    }

    /** Whether a box reaches far past the frame and the scaling points in user units, but not in plotter units. */
    boolean isNearOnlyInPlotterUnits(Box box) {
        Box plot = new Box(0, 0, width(), height()).union(Box.spanning(p1x, p1y, p2x, p2y));
        Box near = plot.grown(plot.width());
        return !(scale instanceof Scale.PointFactor) && near.contains(box) && !near.contains(fromUser.bounds(box));
    }

    boolean hasWindow() {
        return window != null;
    }

    void clearWindow() {
        setWindow(null, false);
    }

    /** Sets the window, in current or in plotter units. One in user units follows the scaling points. */
    void setWindow(@Nullable Box box, boolean inCurrentUnits) {
        window = box;
        windowInUserUnits = inCurrentUnits && scale != null;
        windowIsFrame = false;
        update();
    }

    /** IW without parameters. */
    void setWindowToFrame() {
        clearWindow();
        windowIsFrame = true;
    }

    boolean isWindowSetToFrame() {
        return windowIsFrame;
    }

    /** The part of the sheet that may be drawn on, or null if it has no bounds. */
    @Nullable
    Box clip() {
        return clip;
    }

    /** From current units to plotter units. It neither turns nor shears. */
    Transform fromUser() {
        return fromUser;
    }

    /** From plotter units to the sheet. */
    Transform toSheet() {
        return toSheet;
    }

    /** A plotter unit on the sheet, for widths and dashes: the smaller one where the plot size stretches the frame. */
    double unitOnSheet() {
        return UNIT * Math.min(frame.width() / frame.plotWidth(), frame.height() / frame.plotHeight());
    }

    private void update() {
        double across = frame.plotWidth() / UNIT;
        double up = frame.plotHeight() / UNIT;
        Transform turn = switch (quarterTurns) {
            case 1 -> new Transform(0, 1, -1, 0, across, 0);
            case 2 -> new Transform(-1, 0, 0, -1, across, up);
            case 3 -> new Transform(0, -1, 1, 0, 0, up);
            default -> Transform.IDENTITY;
        };
        toSheet = turn.then(Transform.scaling(frame.width() / across, frame.height() / up))
                .then(frame.toSheet());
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
