package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import org.jspecify.annotations.Nullable;

/** An edge of a page, as its rows and columns see it. */
public enum Edge {
    RIGHT("right edge"),
    BOTTOM("end"),
    LEFT("left edge"),
    TOP("top");

    private final String title;

    Edge(String title) {
        this.title = title;
    }

    /** The first edge of a page that ink passes by more than a tolerance, or null if it passes none. */
    static @Nullable Edge passedBy(Box ink, Box page, double tolerance) {
        if (ink.right() - page.right() > tolerance) {
            return RIGHT;
        } else if (ink.bottom() - page.bottom() > tolerance) {
            return BOTTOM;
        } else if (page.left() - ink.left() > tolerance) {
            return LEFT;
        }
        return page.top() - ink.top() > tolerance ? TOP : null;
    }

    /** The edge's name in a message. */
    String title() {
        return title;
    }
}
