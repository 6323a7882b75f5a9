package dev.platen.pgl.internal.lineprinter;

import static dev.platen.pgl.internal.form.PageFormat.ROUNDING;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The margins and tab stops of running text, in page units. */
public final class TextLayout {
    public double leftMargin;

    /** How much of the end of each page stays blank. */
    double perforationSkip;

    /** Whether a carriage return feeds a line too. */
    public boolean returnFeeds;

    /** The stops that the job has set, as distances from the left margin. */
    double @Nullable [] tabs;

    double[] verticalTabs = {};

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
