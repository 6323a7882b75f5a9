package dev.platen.pcl.internal;

import dev.platen.page.Box;

/** Underlines what is printed and every move to the right, as one rule for each unbroken stretch (chapter 8). */
final class Underline {
    enum Style {
        NONE,
        FIXED,
        FIXED_DOUBLE,
        /** As far down as the lowest of the fonts in the stretch wants it. */
        FLOATING,
        FLOATING_DOUBLE
    }

    private static final double THICKNESS = 3 * Environment.DOT;
    /** From the baseline to the top of a fixed underline, whose middle row is the sixth. */
    private static final double FIXED_DISTANCE = 4 * Environment.DOT;

    private final Printer pcl;
    private Style style = Style.NONE;
    private double left;
    private double right;
    private double baseline;
    private double floatingDistance;

    Underline(Printer pcl) {
        this.pcl = pcl;
    }

    /** Underlines a part of the cursor's line, if underlining is on and the part runs to the right. */
    void extend(double from, double to) {
        if (pcl.env.underline == Style.NONE || to <= from) {
            return;
        }
        if (style != pcl.env.underline || pcl.cursor.y() != baseline || Math.abs(from - right) > Carriage.TOLERANCE) {
            draw();
            style = pcl.env.underline;
            left = from;
            baseline = pcl.cursor.y();
        }
        right = to;
        floatingDistance = Math.max(floatingDistance, pcl.fonts.current().underlinePosition());
    }

    /** Puts the stretch so far on the page. */
    void draw() {
        if (style == Style.NONE) {
            return;
        }
        boolean fixed = style == Style.FIXED || style == Style.FIXED_DOUBLE;
        double top = baseline + (fixed ? FIXED_DISTANCE : floatingDistance);
        rule(top);
        if (style == Style.FIXED_DOUBLE || style == Style.FLOATING_DOUBLE) {
            rule(top + 2 * THICKNESS);
        }
        discard();
    }

    /** Forgets the stretch so far: underlined moves alone do not make a page. */
    void discard() {
        style = Style.NONE;
        floatingDistance = 0;
    }

    private void rule(double top) {
        pcl.device.fill(new Box(left, top, right, top + THICKNESS), pcl.device.paint());
    }
}
