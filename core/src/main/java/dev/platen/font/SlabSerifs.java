package dev.platen.font;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import java.text.Normalizer;
import java.util.Arrays;

/** Gives the letters of a plain typewriter face the flat serifs of Courier. Lengths are in ems. */
final class SlabSerifs {
    /** How far a serif stands out from its stem. */
    private static final double REACH = 0.075;

    private static final double SHARE_OF_STEM = 0.8;

    /** A stroke that is wider than this many stems is a bar, which has a serif only at its left end. */
    private static final double MAX_STEM_WIDTH = 2.2;

    // The letters that have serifs at each level: on both sides of a stem, and then on its left only.
    private static final String ON_BASELINE = "ABDEFHKLMPRTXYfhknrx";
    private static final String AT_CAP_HEIGHT = "BDEFHKLNPRUVWXY";
    private static final String AT_X_HEIGHT = "vwxy";
    private static final String LEFT_AT_X_HEIGHT = "u";
    private static final String LEFT_AT_TOP = "bdhk";
    private static final String AT_DESCENDER = "pq";

    private final FittedFace.Metrics metrics;
    private final double stem;
    private final double thickness;

    SlabSerifs(FittedFace.Metrics metrics, double stem) {
        this.metrics = metrics;
        this.stem = stem;
        this.thickness = SHARE_OF_STEM * stem;
    }

    /** An accented letter gets the serifs of its plain letter. */
    Outline addTo(Outline letter, int codePoint) {
        int plain = codePoint < 0x80
                ? codePoint
                : Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                        .codePointAt(0);
        Outline.Builder all = Outline.builder().append(letter);
        if (ON_BASELINE.indexOf(plain) >= 0) {
            add(letter, -thickness, REACH, all);
        }
        if (AT_CAP_HEIGHT.indexOf(plain) >= 0) {
            add(letter, -metrics.capHeight(), REACH, all);
        } else if (AT_X_HEIGHT.indexOf(plain) >= 0) {
            add(letter, -metrics.xHeight(), REACH, all);
        } else if (LEFT_AT_X_HEIGHT.indexOf(plain) >= 0) {
            add(letter, -metrics.xHeight(), 0, all);
        } else if (LEFT_AT_TOP.indexOf(codePoint) >= 0) {
            add(letter, letter.bounds().top(), 0, all);
        } else if (AT_DESCENDER.indexOf(plain) >= 0) {
            add(letter, metrics.descender() - thickness, REACH, all);
        }
        return all.build();
    }

    /** The width of the leftmost stroke at a level, or 0 if there is none. */
    static double firstStroke(Outline letter, double y) {
        double[] edges = edges(letter, y);
        return edges.length < 2 ? 0 : edges[1] - edges[0];
    }

    /** A box runs clockwise, as the outer contours of TrueType do, so the two unite. */
    private void add(Outline letter, double top, double toTheRight, Outline.Builder all) {
        double[] edges = edges(letter, top + thickness / 2);
        for (int i = 0; i + 1 < edges.length; i += 2) {
            boolean bar = edges[i + 1] - edges[i] > MAX_STEM_WIDTH * stem;
            all.box(new Box(edges[i] - REACH, top, bar ? edges[i] + stem : edges[i + 1] + toTheRight, top + thickness));
        }
    }

    /** Where a level crosses the control polygons, from left to right. Stems are straight, so these are their sides. */
    private static double[] edges(Outline letter, double y) {
        double[] edges = new double[letter.pointCount()];
        int count = 0;
        int first = 0;
        for (int end : Outlines.contourEnds(letter)) {
            for (int from = end - 1, to = first; to < end; from = to++) {
                if ((letter.y(from) < y) != (letter.y(to) < y)) {
                    double share = (y - letter.y(from)) / (letter.y(to) - letter.y(from));
                    edges[count++] = letter.x(from) + share * (letter.x(to) - letter.x(from));
                }
            }
            first = end;
        }
        Arrays.sort(edges, 0, count);
        return Arrays.copyOf(edges, count);
    }
}
