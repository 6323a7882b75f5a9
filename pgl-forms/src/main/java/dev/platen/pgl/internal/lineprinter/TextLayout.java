package dev.platen.pgl.internal.lineprinter;

import static dev.platen.pgl.internal.form.PageFormat.ROUNDING;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The margins and tab stops of running text, in page units. */
public final class TextLayout {

    private double leftMargin;
    private double perforationSkip;
    private boolean returnFeeds;
    private double @Nullable [] tabs;
    private double[] verticalTabs = {};

    public double leftMargin() {
        return leftMargin;
    }

    void setLeftMargin(double margin) {
        leftMargin = margin;
    }

    /** How much of the end of each page stays blank. */
    public double perforationSkip() {
        return perforationSkip;
    }

    void setPerforationSkip(double length) {
        perforationSkip = length;
    }

    /** Whether a carriage return feeds a line too. */
    public boolean returnFeeds() {
        return returnFeeds;
    }

    void setReturnFeeds(boolean on) {
        returnFeeds = on;
    }

    /** Sets the stops, as distances from the left margin. */
    void setTabs(double[] stops) {
        tabs = stops;
    }

    void setVerticalTabs(double[] stops) {
        verticalTabs = stops;
    }

    void resetTabs() {
        tabs = null;
        verticalTabs = new double[0];
    }

    /**
     * Where a tab leads from a place. If stops were set, it leads to the next one, or nowhere once it is past the last.
     * Otherwise it leads to the usual stop.
     */
    public double nextTab(double x, double usualStop) {
        return tabs == null
                ? usualStop
                : leftMargin + firstPast(tabs, x - leftMargin).orElse(x - leftMargin);
    }

    public boolean hasVerticalTabs() {
        return verticalTabs.length > 0;
    }

    /** The next vertical tab stop on the page, if there is one. */
    public OptionalDouble nextVerticalTab(double lineTop) {
        return firstPast(verticalTabs, lineTop);
    }

    private static OptionalDouble firstPast(double[] stops, double place) {
        for (double stop : stops) {
            if (stop > place + ROUNDING) {
                return OptionalDouble.of(stop);
            }
        }
        return OptionalDouble.empty();
    }
}
