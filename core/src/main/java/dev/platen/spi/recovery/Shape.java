package dev.platen.spi.recovery;

import dev.platen.page.Box;

/**
 * What is compared of a glyph, or of a part of one. Only the reach depends on its size.
 *
 * @param aspect the logarithm of its width over its height
 * @param reach the height in ems of the ink and the baseline together
 * @param top where the ink starts, in reaches below the baseline
 * @param bottom where the ink ends, likewise
 */
record Shape(EdgeProfile edges, int holes, boolean parted, double aspect, double reach, double top, double bottom) {
    // Typefaces differ much in width and little in where a character stands.
    private static final double ASPECT_WEIGHT = 0.04;
    private static final double POSITION_WEIGHT = 0.8;

    /** Some drivers put the origin elsewhere than on the baseline, so position never outweighs a clear shape. */
    private static final double MAX_POSITION_COST = 0.25;

    // A hairline breaks in a coarse bitmap more often than a gap closes.
    private static final double EXTRA_HOLE_COST = 0.05;
    private static final double MISSING_HOLE_COST = 0.03;
    private static final double PARTING_COST = 0.05;

    static Shape of(Silhouette ink) {
        Box box = ink.box();
        double reach = Math.max(box.bottom(), 0) - Math.min(box.top(), 0);
        double aspect = StrictMath.log(box.width() / box.height());
        return new Shape(
                new EdgeProfile(ink),
                ink.holes(),
                ink.isParted(),
                aspect,
                reach,
                box.top() / reach,
                box.bottom() / reach);
    }

    /** How unlike two shapes are, wherever they stand. */
    double distance(Shape other) {
        return edges.distance(other.edges) + ASPECT_WEIGHT * square(aspect - other.aspect);
    }

    /** What else tells two characters apart: their holes and parts, and how they stand on the baseline. */
    double detailCost(Shape known) {
        double holeCost = holes > known.holes ? EXTRA_HOLE_COST : holes < known.holes ? MISSING_HOLE_COST : 0;
        return holeCost + (parted == known.parted ? 0 : PARTING_COST) + positionCost(known);
    }

    private double positionCost(Shape other) {
        return Math.min(POSITION_WEIGHT * (square(top - other.top) + square(bottom - other.bottom)), MAX_POSITION_COST);
    }

    private static double square(double value) {
        return value * value;
    }
}
