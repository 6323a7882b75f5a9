package dev.platen.inspect;

import dev.platen.inspect.InkMap.Spot;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds text printed over other text. It compares glyphs and not whole fields, since data is often printed into the
 * blanks of a caption. Bold, shadows, underlines and accents are made by overstriking, and are let pass.
 */
final class OverlapCheck {
    /** The share of the smaller glyph's box that another must cover. Kerned and italic neighbours stay below it. */
    private static final double MIN_COVERED_SHARE = 0.3;

    /** One collision is a struck-through zero or a built-up sign; this many are a mistake. */
    private static final int MIN_COLLISIONS = 2;

    /** Takes two marks that collide, the later one first. */
    interface Collisions {
        void add(Mark over, Mark under);
    }

    private record Pair(int under, int over) {}

    private OverlapCheck() {}

    static void run(InkMap ink, LayoutReport report) {
        find(ink, MIN_COLLISIONS, (over, under) -> warn(over, under, report));
    }

    /** Finds the pairs of texts in which at least this many glyphs collide. */
    static void find(InkMap ink, int minCollisions, Collisions found) {
        Map<Pair, Integer> collisions = new HashMap<>();
        for (Spot over : ink.spots) {
            if (!Character.isLetterOrDigit(over.codePoint())) {
                continue;
            }
            List<Spot> near = ink.touching(over.box());
            if (isStruckAgain(over, near)) {
                continue;
            }
            for (Spot under : near) {
                if (under.order() < over.order()
                        && Character.isLetterOrDigit(under.codePoint())
                        && collide(over, under)) {
                    if (collisions.merge(new Pair(under.order(), over.order()), 1, Integer::sum) == minCollisions) {
                        found.add(over.mark(), under.mark());
                    }
                    break;
                }
            }
        }
    }

    static void warn(Mark over, Mark under, LayoutReport report) {
        report.warn(
                LayoutCode.OVERLAP,
                over.bounds().intersection(under.bounds()),
                LayoutReport.describe(over) + " overlaps " + LayoutReport.describe(under));
    }

    private static boolean isStruckAgain(Spot glyph, List<Spot> near) {
        for (Spot other : near) {
            if (other.order() != glyph.order() && other.codePoint() == glyph.codePoint()) {
                return true;
            }
        }
        return false;
    }

    private static boolean collide(Spot one, Spot other) {
        return area(one.box().intersection(other.box()))
                > MIN_COVERED_SHARE * Math.min(area(one.box()), area(other.box()));
    }

    private static double area(Box box) {
        return box.width() * box.height();
    }
}
