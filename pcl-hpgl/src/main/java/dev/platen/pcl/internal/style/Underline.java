package dev.platen.pcl.internal.style;

import dev.platen.page.Box;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.Environment.UnderlineStyle;
import dev.platen.pcl.internal.state.PrintContext;

/** Underlines what is printed and every move to the right, as one rule for each unbroken stretch (chapter 8). */
public final class Underline {
    private static final double THICKNESS = 3 * Environment.DOT;
    /** From the baseline to the top of a fixed underline, whose middle row is the sixth. */
    private static final double FIXED_DISTANCE = 4 * Environment.DOT;

    private final PrintContext context;
    private final FontSelector fonts;
    private UnderlineStyle style = UnderlineStyle.NONE;
    private double left;
    private double right;
    private double baseline;
    private double floatingDistance;

    public Underline(PrintContext context, FontSelector fonts) {
        this.context = context;
        this.fonts = fonts;
    }

    /** Underlines a part of the cursor's line, if underlining is on and the part runs to the right. */
    public void extend(double from, double to) {
        if (context.env.underline == UnderlineStyle.NONE || to <= from) {
            return;
        }
        if (style != context.env.underline
                || context.device.cursor().y() != baseline
                || Math.abs(from - right) > Environment.TOLERANCE) {
            draw();
            style = context.env.underline;
            left = from;
            baseline = context.device.cursor().y();
        }
        right = to;
        floatingDistance = Math.max(floatingDistance, fonts.current().underlinePosition());
    }

    /** Puts the stretch so far on the page. */
    public void draw() {
        if (style == UnderlineStyle.NONE) {
            return;
        }
        boolean fixed = style == UnderlineStyle.FIXED || style == UnderlineStyle.FIXED_DOUBLE;
        double top = baseline + (fixed ? FIXED_DISTANCE : floatingDistance);
        rule(top);
        if (style == UnderlineStyle.FIXED_DOUBLE || style == UnderlineStyle.FLOATING_DOUBLE) {
            rule(top + 2 * THICKNESS);
        }
        discard();
    }

    /** Forgets the stretch so far: underlined moves alone do not make a page. */
    public void discard() {
        style = UnderlineStyle.NONE;
        floatingDistance = 0;
    }

    private void rule(double top) {
        context.device.fill(new Box(left, top, right, top + THICKNESS), context.device.paint());
    }
}
