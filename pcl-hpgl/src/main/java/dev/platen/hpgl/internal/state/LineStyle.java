package dev.platen.hpgl.internal.state;

import dev.platen.hpgl.internal.geometry.DashPattern;
import dev.platen.page.Pen;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The line type and the line attributes. */
public final class LineStyle {
    public static final int TYPES = 8;
    public static final int SOLID = Integer.MAX_VALUE;
    public static final int DOTS_AT_VERTICES = 0;

    private static final double DEFAULT_MITER_LIMIT = 5;

    private static final DashPattern[] STANDARD = {
        DashPattern.of(0, 100),
        DashPattern.of(50, 50),
        DashPattern.of(70, 30),
        DashPattern.of(80, 10, 0, 10),
        DashPattern.of(70, 10, 10, 10),
        DashPattern.of(50, 10, 10, 10, 10, 10),
        DashPattern.of(70, 10, 0, 10, 0, 10),
        DashPattern.of(50, 10, 0, 10, 10, 10, 0, 10)
    };

    /** From -8 to 8, or {@link #SOLID}. The negative types are adaptive. */
    public int type = SOLID;

    /** In millimetres if {@link #metricLength}, else a percentage of the distance from P1 to P2. */
    public double patternLength = 4;

    public boolean metricLength;
    public Pen.Cap ends = Pen.Cap.BUTT;
    public Pen.Join joins = Pen.Join.MITER;
    public double miterLimit = DEFAULT_MITER_LIMIT;

    /** The share of the pattern that the last line used up, which counts only where that line ended. */
    private double residue;

    private double endX;
    private double endY;
    private int suspendedType = SOLID;
    private double suspendedX;
    private double suspendedY;
    private final @Nullable DashPattern[] userDefined = new DashPattern[TYPES];

    /** Takes the type and attributes of another instance, and starts the pattern afresh. */
    public void copyFrom(LineStyle other) {
        clearResidue();
        type = other.type;
        patternLength = other.patternLength;
        metricLength = other.metricLength;
        ends = other.ends;
        joins = other.joins;
        miterLimit = other.miterLimit;
        System.arraycopy(other.userDefined, 0, userDefined, 0, userDefined.length);
    }

    public DashPattern pattern() {
        int index = Math.abs(type) - 1;
        DashPattern own = userDefined[index];
        if (own != null) {
            return own;
        }
        return type < 0 ? STANDARD[index].centred() : STANDARD[index];
    }

    /** Replaces a type from 1 to 8, or gives it back its standard pattern. */
    public void define(int index, @Nullable DashPattern pattern) {
        userDefined[index - 1] = pattern;
    }

    public void defaultPatterns() {
        Arrays.fill(userDefined, null);
    }

    public void defaultAttributes() {
        ends = Pen.Cap.BUTT;
        joins = Pen.Join.MITER;
        miterLimit = DEFAULT_MITER_LIMIT;
    }

    public double residueAt(double x, double y) {
        return x == endX && y == endY ? residue : 0;
    }

    public void keepResidue(double share, double x, double y) {
        residue = share;
        endX = x;
        endY = y;
    }

    /** Starts the pattern afresh, and leaves LT99 nothing to go back to. */
    public void clearResidue() {
        residue = 0;
        suspendedType = SOLID;
    }

    /** Changes to solid lines with the pen at a point. */
    public void suspend(double x, double y) {
        if (type != SOLID) {
            suspendedType = type;
            suspendedX = x;
            suspendedY = y;
            type = SOLID;
        }
    }

    /** Goes back to the suspended type, if the pen is still where it was. */
    public void resume(double x, double y) {
        if (type == SOLID && x == suspendedX && y == suspendedY) {
            type = suspendedType;
        }
    }
}
